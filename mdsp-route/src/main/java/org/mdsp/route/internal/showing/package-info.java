/** A planned day as text, CSV, JSON, GeoJSON and a page with a map. Not API. */
@NullMarked
package org.mdsp.route.internal.showing;

import org.jspecify.annotations.NullMarked;
