package org.mdsp.route.internal.world;

import java.math.BigDecimal;

/**
 * One way to serve an order.
 *
 * @param launch in the route's seconds
 * @param energy in Wh
 */
public record Flight(
    Order order, long launch, long rendezvous, BigDecimal energy, Place from, Place to) {
  public static Flight of(
      Order order, long launch, long rendezvous, Route route, Aircraft aircraft) {
    Place from = route.at((double) launch);
    long energy =
        aircraft.energy(
            aircraft.legSeconds(from.metresTo(order.place())),
            order.kg().doubleValue(),
            (double) (rendezvous - launch));
    return new Flight(
        order,
        launch,
        rendezvous,
        BigDecimal.valueOf(energy, Aircraft.ENERGY_DECIMALS),
        from,
        route.at((double) rendezvous));
  }
}
