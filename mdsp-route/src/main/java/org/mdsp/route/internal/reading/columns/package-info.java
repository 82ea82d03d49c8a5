/** Columns of text as places and times, for orders, routes and plans alike. Not API. */
@NullMarked
package org.mdsp.route.internal.reading.columns;

import org.jspecify.annotations.NullMarked;
