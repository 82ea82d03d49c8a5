package org.mdsp.route;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.auto.value.AutoBuilder;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mdsp.io.InputException;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Limits;
import org.mdsp.route.internal.checking.StatedFlight;
import org.mdsp.route.internal.checking.StatedPlan;
import org.mdsp.route.internal.flights.FlightModel;
import org.mdsp.route.internal.planning.DayPlanner;
import org.mdsp.route.internal.reading.DayNotes;
import org.mdsp.route.internal.reading.columns.RouteTimes;
import org.mdsp.route.internal.reading.zones.ZoneArea;
import org.mdsp.route.internal.world.DayLimits;
import org.mdsp.route.internal.world.Fleet;
import org.mdsp.route.internal.world.Present;
import org.mdsp.route.internal.world.Trajectory;
import org.mdsp.route.internal.world.ZonePolygon;

/** A truck's route, its orders, its drones and the rules, ready to be planned. Immutable. */
public final class Day {
  /** All that a day says. AutoBuilder writes the code that copies it, so no field is missed. */
  record Fields(
      Route route,
      ImmutableList<Order> orders,
      Aircraft aircraft,
      int drones,
      OptionalInt spares,
      BigDecimal turnaround,
      boolean launchAtStops,
      Conditions conditions,
      ImmutableList<Zone> zones) {}

  @AutoBuilder(ofClass = Fields.class)
  interface Copy {
    Copy route(Route route);

    Copy orders(List<Order> orders);

    Copy aircraft(Aircraft aircraft);

    Copy drones(int drones);

    Copy spares(OptionalInt spares);

    Copy turnaround(BigDecimal turnaround);

    Copy launchAtStops(boolean launchAtStops);

    Copy conditions(Conditions conditions);

    Copy zones(List<Zone> zones);

    Optional<Route> route();

    OptionalInt drones();

    Fields build();
  }

  private final Fields fields;
  final DayNotes notes;

  private Day(Fields fields, DayNotes notes) {
    this.fields = fields;
    this.notes = notes;
  }

  Day withNotes(DayNotes other) {
    return new Day(fields, other);
  }

  /**
   * The same day, with the zones that come into force while a truck so many seconds late is out.
   */
  Day lateBy(long seconds) {
    List<ZoneArea> more =
        notes.laterZones().stream().filter(zone -> zone.lateness() <= seconds).toList();
    if (more.isEmpty()) {
      return this;
    }
    Builder day = toBuilder();
    more.forEach(zone -> zone.addTo(day));
    return day.build().withNotes(notes.lateBy(seconds));
  }

  /** The same day with another number of drones, and the same notes. */
  Day withDrones(int count) {
    return new Day(new AutoBuilder_Day_Copy(fields).drones(count).build(), notes);
  }

  /** Starts a day. The route and the drones must be set. */
  public static Builder builder() {
    return new Builder(new AutoBuilder_Day_Copy(), List.of(), List.of())
        .aircraft(Aircraft.defaults())
        .spares(0)
        .turnaround(0)
        .launchAtStops(false)
        .conditions(Conditions.ideal());
  }

  /** Starts a day from a copy of this one, without its {@link #warnings} and {@link #columns}. */
  public Builder toBuilder() {
    return new Builder(new AutoBuilder_Day_Copy(fields), orders(), zones());
  }

  /** Every order, in input order. */
  public ImmutableList<Order> orders() {
    return fields.orders;
  }

  /** The truck's route. */
  public Route route() {
    return fields.route;
  }

  /** The aircraft, which is the same for every drone. */
  public Aircraft aircraft() {
    return fields.aircraft;
  }

  /** How many drones the truck carries. */
  public int drones() {
    return fields.drones;
  }

  /**
   * How many batteries the truck carries beyond one for each drone; empty if they are unlimited.
   */
  public OptionalInt spares() {
    return fields.spares;
  }

  /**
   * The least seconds between a rendezvous and the next launch of that drone or battery. Where the
   * pad's two times add up to more, their sum applies.
   */
  public BigDecimal turnaround() {
    return fields.turnaround;
  }

  /** Whether the drones can only leave and meet a standing truck. */
  public boolean launchAtStops() {
    return fields.launchAtStops;
  }

  /** The pad's times, the wind and the margins. */
  public Conditions conditions() {
    return fields.conditions;
  }

  /** The no-fly zones. A file's zone of several polygons is listed once for each. */
  public ImmutableList<Zone> zones() {
    return fields.zones;
  }

  /** What the reader assumed or passed over, for the user to see. */
  public ImmutableList<String> warnings() {
    return notes.warnings();
  }

  /**
   * Which column the reader took for which field, and which it left out, where that is not plain.
   */
  public ImmutableList<String> columns() {
    return notes.columns();
  }

  /**
   * The route's second for a time that is written as in a table, such as {@code 10:15}.
   *
   * @throws IllegalArgumentException if it is no time, or cannot be set against the route's
   */
  public long second(String time) {
    return RouteTimes.second(time, Trajectory.of(this), notes.table());
  }

  /** The progress of {@link #plan} counts rewards in units of 10 to the minus this. */
  public int rewardDecimals() {
    return DayPlanner.rewardScale(orders()).decimals();
  }

  /**
   * Chooses flights, drones and batteries, by default within 10 seconds. It ends sooner once the
   * plan meets its bound, or when a small day has been searched thoroughly. Under {@link
   * Limits#withIterations} it has no default time limit, and the same seed and number of threads
   * give the same plan.
   */
  public Plan plan(Limits limits) {
    return new Plan(DayPlanner.plan(this, limits));
  }

  /**
   * The flight to an order between two of the route's seconds, on drone 1 with battery 1. Whether
   * it can be flown is for {@link #check(List, Limits)} to say.
   *
   * @throws IllegalArgumentException if the order has no place, or the times are not in order and
   *     on the route
   */
  public Flight flight(Order order, long launch, long rendezvous) {
    checkArgument(order.place().isPresent(), "order %s has no place", order);
    checkArgument(
        route().start() <= launch && launch < rendezvous && rendezvous <= route().end(),
        "%s to %s is not a span of the %s",
        launch,
        rendezvous,
        route());
    Place from = route().at((double) launch);
    Place to = route().at((double) rendezvous);
    FlightModel model = new FlightModel(this, order);
    double loaded = model.loadedSeconds(from, launch);
    long handover = launch + (long) Math.ceil(loaded);
    BigDecimal energy =
        BigDecimal.valueOf(
            model.energy(loaded, (double) (rendezvous - launch)), Fleet.ENERGY_DECIMALS);
    return Flight.of(order, launch, handover, rendezvous, energy, from, to);
  }

  /**
   * Checks a plan against this day, with no code of the planner's. It works out each flight from
   * the coordinates, each battery, each unserved order's reason and the certificate. The time
   * limit, by default a minute, is for the last two; what it cuts short is unconfirmed.
   */
  public PlanCheck check(Plan plan, Limits limits) {
    return new PlanCheck(this, StatedPlan.of(plan.solution), limits, List.of());
  }

  /**
   * Checks that these flights can be flown on this day, and serve its required orders. Only each
   * one's id, drone, battery, launch and rendezvous count, so they may come from a plan for another
   * route.
   */
  public PlanCheck check(List<Flight> flights, Limits limits) {
    List<StatedFlight> stated = flights.stream().map(StatedFlight::bare).toList();
    return new PlanCheck(this, StatedPlan.of(stated, Present.MORNING), limits, List.of());
  }

  /**
   * Checks a stored plan: all that it says if it is JSON, and its flights if it is a table.
   *
   * @throws InputException if the file cannot be read as a plan
   */
  public PlanCheck check(Path plan, Limits limits) throws InputException {
    return PlanFile.open(plan).check(this, limits);
  }

  /** Two days are equal if all that a builder sets is. The reader's notes do not count. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Day that && fields.equals(that.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return Text.count(orders().size(), "order", "orders")
        + ", "
        + Text.count(drones(), "drone", "drones")
        + ", "
        + route();
  }

  /**
   * Collects the parts of a day. A method throws {@link IllegalArgumentException} for a negative
   * number. Not safe to share between threads.
   */
  public static final class Builder {
    private final Copy fields;
    private final List<Order> orders;
    private final List<Zone> zones;

    private Builder(Copy fields, List<Order> orders, List<Zone> zones) {
      this.fields = fields;
      this.orders = new ArrayList<>(orders);
      this.zones = new ArrayList<>(zones);
    }

    /** Sets the truck's route. */
    public Builder route(Route route) {
      fields.route(route);
      return this;
    }

    /** Appends an order. */
    public Builder add(Order order) {
      orders.add(requireNonNull(order));
      return this;
    }

    /** Replaces all the orders. */
    public Builder orders(Iterable<Order> orders) {
      this.orders.clear();
      orders.forEach(this::add);
      return this;
    }

    /**
     * Sets the number of drones.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Builder drones(int drones) {
      checkArgument(drones >= 0, "drones %s is negative", drones);
      fields.drones(drones);
      return this;
    }

    /**
     * Sets how many batteries the truck carries beyond one for each drone; 0 by default.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Builder spares(int spares) {
      checkArgument(spares >= 0, "spares %s is negative", spares);
      fields.spares(OptionalInt.of(spares));
      return this;
    }

    /** Says that batteries are charged on board, so that only each flight alone must fit one. */
    public Builder unlimitedSpares() {
      fields.spares(OptionalInt.empty());
      return this;
    }

    /** Sets what each drone is; {@link Aircraft#defaults} by default. */
    public Builder aircraft(Aircraft aircraft) {
      fields.aircraft(aircraft);
      return this;
    }

    /**
     * Sets the least seconds between a rendezvous and the next launch of that drone or battery; 0
     * by default.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Builder turnaround(long seconds) {
      return turnaround(BigDecimal.valueOf(seconds));
    }

    /**
     * The same, for a time that is not a whole number of seconds.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Builder turnaround(BigDecimal seconds) {
      checkArgument(seconds.signum() >= 0, "turnaround %s is negative", seconds);
      fields.turnaround(new BigDecimal(seconds.stripTrailingZeros().toPlainString()));
      return this;
    }

    /** Says whether the drones can only leave and meet a standing truck; false by default. */
    public Builder launchAtStops(boolean only) {
      fields.launchAtStops(only);
      return this;
    }

    /** Sets the pad's times, the wind and the margins; {@link Conditions#ideal} by default. */
    public Builder conditions(Conditions conditions) {
      fields.conditions(conditions);
      return this;
    }

    /**
     * Adds a zone that no leg may touch. Its edges are straight in longitude and latitude, and go
     * the short way round. The name is for messages.
     *
     * @param holes the outlines of areas within it where drones may fly; usually none
     * @throws IllegalArgumentException if the outlines do not make a valid polygon
     */
    public Builder noFly(String name, List<Place> outline, List<List<Place>> holes) {
      Zone zone = new Zone(name, outline, holes);
      ZonePolygon.of(zone).checkValid();
      zones.add(zone);
      return this;
    }

    /**
     * Returns the day.
     *
     * @throws IllegalArgumentException if an id repeats, there are more than 20,000 orders or
     *     500,000 vertices of zones, the total reward is above 2^63 - 1, or the wind and its margin
     *     reach the aircraft's speed or its limit
     * @throws IllegalStateException if the route or the drones were not set
     */
    public Day build() {
      checkState(fields.route().isPresent(), "route was not set");
      checkState(fields.drones().isPresent(), "drones was not set");
      Day day = new Day(fields.orders(orders).zones(zones).build(), DayNotes.NONE);
      DayLimits.check(day);
      // This refuses a total that would overflow.
      DayPlanner.rewardScale(orders);
      return day;
    }
  }
}
