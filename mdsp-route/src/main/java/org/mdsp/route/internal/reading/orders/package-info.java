/** Reads the orders, with their places, weights and windows. Not API. */
@NullMarked
package org.mdsp.route.internal.reading.orders;

import org.jspecify.annotations.NullMarked;
