package org.mdsp.route.internal.checking;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.mdsp.route.Flight;
import org.mdsp.route.Place;

/**
 * A flight as a plan states it. The energy, handover and places are only compared with what the
 * checker works out, and may be missing.
 *
 * @param times the times in the route's spelling, by their key in a JSON plan
 * @param places the places by their key in a JSON plan
 */
public record StatedFlight(
    String id,
    int drone,
    int battery,
    long launch,
    long rendezvous,
    Optional<BigDecimal> energy,
    Optional<BigDecimal> handover,
    Map<String, String> times,
    Map<String, Place> places) {

  /** A flight that states nothing beyond who flies it and when. */
  public static StatedFlight bare(String id, int drone, int battery, long launch, long rendezvous) {
    return new StatedFlight(
        id,
        drone,
        battery,
        launch,
        rendezvous,
        Optional.empty(),
        Optional.empty(),
        Map.of(),
        Map.of());
  }

  public static StatedFlight bare(Flight flight) {
    return bare(
        flight.order().id(),
        flight.drone(),
        flight.battery(),
        flight.launch(),
        flight.rendezvous());
  }
}
