package org.mdsp.route.internal.checking;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdsp.route.Day;
import org.mdsp.route.Flight;
import org.mdsp.route.Order;
import org.mdsp.route.Place;

/**
 * A flight as a plan states it.
 *
 * @param state what has become of it, in a plan that was made from another
 * @param landed when a flown flight really came down; otherwise its rendezvous
 */
public record StatedFlight(
    String id,
    int drone,
    int battery,
    long launch,
    long rendezvous,
    Optional<Flight.State> state,
    long landed,
    Figures figures) {

  /**
   * What a plan may say of a flight besides. For one that is still to come, these are only compared
   * with what the checker works out.
   *
   * @param times the times in the route's spelling, by their key in a JSON plan
   * @param places the places by their key in a JSON plan
   */
  public record Figures(
      Optional<BigDecimal> energy,
      Optional<BigDecimal> handover,
      Optional<Boolean> swap,
      Map<String, String> times,
      Map<String, Place> places) {
    public static final Figures NONE =
        new Figures(Optional.empty(), Optional.empty(), Optional.empty(), Map.of(), Map.of());

    static Figures of(Flight flight) {
      return new Figures(
          Optional.of(flight.energy()),
          Optional.of(BigDecimal.valueOf(flight.handover())),
          Optional.empty(),
          Map.of(),
          Map.of(
              "launchPlace", flight.launchPlace(),
              "orderPlace", flight.order().place().orElseThrow(),
              "rendezvousPlace", flight.rendezvousPlace()));
    }
  }

  /** A flight that states nothing beyond who flies it and when. */
  public static StatedFlight bare(String id, int drone, int battery, long launch, long rendezvous) {
    return new StatedFlight(
        id, drone, battery, launch, rendezvous, Optional.empty(), rendezvous, Figures.NONE);
  }

  public static StatedFlight bare(Flight flight) {
    return bare(
        flight.order().id(),
        flight.drone(),
        flight.battery(),
        flight.launch(),
        flight.rendezvous());
  }

  /** With all its figures. */
  public static StatedFlight of(Flight flight, Optional<Flight.State> state, long landed) {
    return new StatedFlight(
        flight.order().id(),
        flight.drone(),
        flight.battery(),
        flight.launch(),
        flight.rendezvous(),
        state,
        landed,
        Figures.of(flight));
  }

  public StatedFlight withRendezvous(long time) {
    return new StatedFlight(id, drone, battery, launch, time, state, time, figures);
  }

  /** Whether the plan gives it as flown or in the air. */
  public boolean hasLeft() {
    return state
        .filter(each -> each == Flight.State.FLOWN || each == Flight.State.AIRBORNE)
        .isPresent();
  }

  /** Whether {@link Day#flight} can work out this flight to the order, which may be unknown. */
  public boolean canBeWorkedOut(Day day, @Nullable Order order) {
    return order != null
        && order.place().isPresent()
        && day.route().start() <= launch
        && launch < rendezvous
        && rendezvous <= day.route().end();
  }
}
