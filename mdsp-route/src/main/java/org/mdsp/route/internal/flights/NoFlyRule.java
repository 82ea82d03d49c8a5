package org.mdsp.route.internal.flights;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdsp.io.internal.Text;
import org.mdsp.route.Place;
import org.mdsp.route.Plan;
import org.mdsp.route.internal.world.ZonePolygon;

/** No leg touches a zone. Not safe to share between threads. */
final class NoFlyRule implements FlightRule {
  private final ZoneIndex zones;
  private final TruckPositions truck;
  private final Place customer;
  private final Optional<ZonePolygon> around;

  /**
   * The leg that was tested last, and the edge in its way. The next leg is usually much the same.
   */
  private @Nullable Place lastPlace;

  private ZoneIndex.@Nullable Edge lastEdge;

  NoFlyRule(ZoneIndex zones, TruckPositions truck, Place customer) {
    this.zones = zones;
    this.truck = truck;
    this.customer = customer;
    around = zones.containing(customer);
  }

  @Override
  public Plan.Reason reason() {
    return Plan.Reason.NO_FLY;
  }

  @Override
  public String detail() {
    return around.map(zone -> "it lies in zone " + Text.quote(zone.zone().name())).orElse("");
  }

  @Override
  public boolean forbidsAll() {
    return around.isPresent();
  }

  /**
   * The customer is outside every zone, so a leg that touches one also touches one of its edges.
   */
  @Override
  public boolean allowsLeg(int second) {
    if (!truck.at(second).equals(lastPlace)) {
      lastPlace = truck.at(second);
      lastEdge = zones.edgeAcross(customer, lastPlace, lastEdge);
    }
    return lastEdge == null;
  }
}
