/** Reads no-fly zones. Not API. */
@NullMarked
package org.mdsp.route.internal.reading.zones;

import org.jspecify.annotations.NullMarked;
