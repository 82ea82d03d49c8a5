/** The syntax of JSON, XML, KML and GeoJSON, whatever a file is about. Not API. */
@NullMarked
package org.mdsp.route.internal.reading.formats;

import org.jspecify.annotations.NullMarked;
