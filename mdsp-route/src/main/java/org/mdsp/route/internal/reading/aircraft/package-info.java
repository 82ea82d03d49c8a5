/** Reads an aircraft, from a file of its own or from the settings of a plan. */
@NullMarked
package org.mdsp.route.internal.reading.aircraft;

import org.jspecify.annotations.NullMarked;
