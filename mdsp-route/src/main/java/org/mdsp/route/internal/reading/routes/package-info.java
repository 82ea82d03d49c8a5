/** Reads the truck's route from a table, a track or a router's answer, as fixes. Not API. */
@NullMarked
package org.mdsp.route.internal.reading.routes;

import org.jspecify.annotations.NullMarked;
