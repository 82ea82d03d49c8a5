/** The places, the truck and the aircraft: the flight model. Not API. */
@NullMarked
package org.mdsp.route.internal.world;

import org.jspecify.annotations.NullMarked;
