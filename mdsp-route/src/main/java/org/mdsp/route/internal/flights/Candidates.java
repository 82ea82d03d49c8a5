package org.mdsp.route.internal.flights;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Limits;
import org.mdsp.model.internal.Deadline;
import org.mdsp.route.Day;
import org.mdsp.route.Flight;
import org.mdsp.route.Order;
import org.mdsp.route.Plan;
import org.mdsp.route.internal.world.Fleet;
import org.mdsp.route.internal.world.TimeWindow;
import org.mdsp.route.internal.world.Trajectory;
import org.mdsp.route.internal.world.Unserved;
import org.mdsp.route.internal.world.ZonePolygon;

/**
 * The flights that a day's orders can have, and the reason for each order that can have none. They
 * do not depend on the number of drones, so every size of a fleet shares them.
 */
public final class Candidates {
  /** Finding each order's very cheapest flight gets this long, however short the time limit. */
  private static final Duration LEAST_SEARCH = Duration.ofSeconds(2);

  private static final double SEARCH_SHARE = 0.2;
  private static final double SAMPLING_SHARE = 0.2;

  /** The flights that are kept for all the orders together. */
  private static final int MOST_FLIGHTS = 2_500_000;

  /** The seconds between launches in the first, rough sample. */
  private static final double ROUGH_SPACING = 64;

  /** What a battery may give, in hundredths of a Wh. */
  public final long battery;

  /** How many seconds the route has. */
  public final int seconds;

  /** The turnaround, rounded up to whole seconds. */
  public final int turnaround;

  private final Day day;
  private final TruckPositions truck;
  private final Optional<ZoneIndex> zones;
  private final @Nullable FlightGenerator[] generators;
  private final @Nullable CandidateFlight[] cheapest;
  private final @Nullable Unserved[] obstacles;
  private @Nullable FlightNetwork network;

  /** Whether an order can be flown is always settled exactly, even past the deadline. */
  public Candidates(Day day, Limits limits, Deadline deadline) {
    this.day = day;
    truck = new TruckPositions(day);
    seconds = truck.size;
    battery =
        day.aircraft()
            .usableWh()
            .movePointRight(Fleet.ENERGY_DECIMALS)
            .min(BigDecimal.valueOf(Long.MAX_VALUE / 4))
            .longValue();
    turnaround =
        day.turnaround()
            .min(BigDecimal.valueOf(seconds))
            .setScale(0, RoundingMode.CEILING)
            .intValue();
    zones =
        day.zones().isEmpty() ? Optional.empty() : Optional.of(new ZoneIndex(ZonePolygon.of(day)));
    int count = day.orders().size();
    generators = new FlightGenerator[count];
    cheapest = new CandidateFlight[count];
    obstacles = new Unserved[count];
    Deadline search =
        new Deadline(
            limits.withTimeLimit(Comparators.max(LEAST_SEARCH, deadline.share(SEARCH_SHARE))));
    Parallel.forEach(count, limits, order -> examine(order, search.expired()));
  }

  /** The rules that narrow an order's flights, in the sequence in which they give their reasons. */
  private List<FlightRule> rules(Order order) {
    List<FlightRule> rules = new ArrayList<>();
    if (!TimeWindow.of(order).equals(TimeWindow.ALWAYS)) {
      rules.add(new WindowRule(TimeWindow.of(order), Trajectory.of(day)));
    }
    zones.ifPresent(index -> rules.add(new NoFlyRule(index, truck, order.place().orElseThrow())));
    return rules;
  }

  /** In a hurry, any flight that fits the battery stands for the cheapest. */
  private void examine(int order, boolean hurry) {
    Order request = day.orders().get(order);
    if (request.place().isEmpty()) {
      obstacles[order] = new Unserved(request, Plan.Reason.NO_PLACE, "", Optional.empty());
      return;
    } else if (request.weight().compareTo(day.aircraft().maxKg()) > 0) {
      String detail =
          Text.number(request.weight())
              + " kg, over the "
              + Text.number(day.aircraft().maxKg())
              + " kg allowed";
      obstacles[order] = new Unserved(request, Plan.Reason.TOO_HEAVY, detail, Optional.empty());
      return;
    }
    List<FlightRule> rules = rules(request);
    LaunchSearch search = search(order, rules);
    Optional<CandidateFlight> found =
        hurry
            ? search.anyWithin(battery).or(() -> search.anyWithin(Long.MAX_VALUE))
            : search.cheapest();
    if (found.isEmpty()) {
      obstacles[order] = ruleInTheWay(order, rules);
    } else if (found.get().energy() > battery) {
      Flight sortie = sortie(found.get());
      String detail =
          hurry ? "" : "its cheapest flight takes " + Text.number(sortie.energy()) + " Wh";
      obstacles[order] =
          new Unserved(request, Plan.Reason.EXCEEDS_BATTERY, detail, Optional.of(sortie));
    } else {
      generators[order] = search.flights();
      cheapest[order] = found.get();
    }
  }

  /** Lifts the rules, last first, until the order has a flight. */
  private Unserved ruleInTheWay(int order, List<FlightRule> rules) {
    Order request = day.orders().get(order);
    for (int kept = rules.size() - 1; kept >= 0; kept--) {
      if (search(order, rules.subList(0, kept)).anyWithin(Long.MAX_VALUE).isPresent()) {
        return new Unserved(
            request, rules.get(kept).reason(), rules.get(kept).detail(), Optional.empty());
      }
    }
    return new Unserved(request, Plan.Reason.UNREACHABLE, "", Optional.empty());
  }

  private LaunchSearch search(int order, List<FlightRule> rules) {
    return new LaunchSearch(truck, new FlightGenerator(day, truck, order, turnaround, rules));
  }

  /** The positions of the orders that have a flight within the battery. */
  public int[] flyable() {
    return IntStream.range(0, cheapest.length).filter(order -> cheapest[order] != null).toArray();
  }

  /** The flight of a flyable order that takes the least energy. */
  public CandidateFlight cheapest(int order) {
    return requireNonNull(cheapest[order]);
  }

  /** The source of all the flights of a flyable order. */
  public FlightGenerator generator(int order) {
    return requireNonNull(generators[order]);
  }

  /** Why an order that a plan leaves out is not flown. */
  public Unserved unserved(int order) {
    Unserved obstacle = obstacles[order];
    return obstacle != null
        ? obstacle
        : new Unserved(
            day.orders().get(order),
            Plan.Reason.NOT_SELECTED,
            "",
            Optional.of(sortie(cheapest(order))));
  }

  public Flight sortie(CandidateFlight flight) {
    return day.flight(
        day.orders().get(flight.order()),
        truck.start + flight.launch(),
        truck.start + flight.ready() - turnaround);
  }

  /**
   * The flights among which prices and plans are sought. They are all that fit the battery, or on a
   * large day a sample. The first call lists them, within a share of the deadline's time.
   */
  public FlightNetwork network(Limits limits, Deadline deadline) {
    if (network == null) {
      network = sample(limits, deadline.slice(SAMPLING_SHARE));
    }
    return network;
  }

  private FlightNetwork sample(Limits limits, Deadline deadline) {
    int[] orders = flyable();
    double budget = (double) MOST_FLIGHTS / Math.max(1, orders.length);
    List<List<CandidateFlight>> lists = new ArrayList<>();
    Arrays.stream(orders).forEach(order -> lists.add(List.of(cheapest(order))));
    // Every order gets a rough sample first, in case the time does not reach for the fine ones.
    for (boolean rough : new boolean[] {true, false}) {
      Parallel.forEach(
          orders.length,
          limits,
          k -> {
            if (!deadline.expired()) {
              double spacing =
                  rough
                      ? ROUGH_SPACING
                      : seconds <= budget ? 0 : ROUGH_SPACING * lists.get(k).size() / budget;
              lists.set(
                  k,
                  new LaunchSearch(truck, generator(orders[k]))
                      .sample(cheapest(orders[k]), battery, spacing));
            }
          });
    }
    return FlightNetwork.of(lists, seconds);
  }
}
