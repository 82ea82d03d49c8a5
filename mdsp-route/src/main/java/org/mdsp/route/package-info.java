/**
 * Plans a day from a truck's route and the orders' places. A {@link org.mdsp.route.DayReader} reads
 * the two files into a {@link org.mdsp.route.Day}, which chooses flights and schedule together, and
 * a {@link org.mdsp.route.PlanFormat} writes the {@link org.mdsp.route.Plan}.
 */
@NullMarked
package org.mdsp.route;

import org.jspecify.annotations.NullMarked;
