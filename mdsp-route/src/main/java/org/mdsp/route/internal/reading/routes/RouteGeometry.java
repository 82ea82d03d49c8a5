package org.mdsp.route.internal.reading.routes;

import java.util.List;
import org.mdsp.route.internal.reading.formats.WrittenPoint;

/**
 * What a GPX or KML file says of a route.
 *
 * @param stops the points that have times of their own, apart from any line
 */
record RouteGeometry(
    List<WrittenTrack> lines, List<WrittenPoint> stops, RouteTiming.Origin origin) {}
