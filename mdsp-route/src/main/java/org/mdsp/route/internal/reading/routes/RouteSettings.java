package org.mdsp.route.internal.reading.routes;

import java.util.Optional;
import java.util.OptionalDouble;
import org.mdsp.io.internal.tables.ReadSettings;

/**
 * What the user said about the route.
 *
 * @param truckSpeed in km/h, for a route without times
 * @param start the time of the first point
 */
public record RouteSettings(
    ReadSettings table,
    OptionalDouble truckSpeed,
    Optional<String> start,
    Optional<String> vehicle) {}
