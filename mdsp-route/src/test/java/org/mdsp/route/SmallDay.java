package org.mdsp.route;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;

/**
 * A seeded day of 90 seconds with a quick drone, and a plain second statement of every rule. It is
 * small enough to enumerate over every launch second, and shares no code with the planner or the
 * checker.
 */
final class SmallDay {
  /** What a day may have beyond one battery for each drone. */
  enum Rule {
    SPARES,
    WINDOWS,
    REQUIRED,
    ZONES,
    STOPS
  }

  /** A flight, with its energy in hundredths of a Wh. Drones and batteries count from 1. */
  record Trip(int order, int drone, int battery, int launch, int rendezvous) {}

  /** A plan is better if it serves more required orders, and then if it earns more. */
  record Worth(int required, int reward) {}

  static final int END = 90;
  private static final double SPEED = 20;
  private static final double VERTICAL = 2;
  private static final double HANDOVER = 4;
  private static final double WATTS = 180;
  private static final double WATTS_PER_KG = 200;
  private static final int UNLIMITED = -1;

  final int size;
  final int drones;
  private final int spares;
  private final int turnaround;
  private final int capacity;
  private final boolean stopsOnly;
  private final double[][] stops = new double[3][];
  private final double[][] places;
  private final double[] kg;
  private final int[] reward;
  private final int[] opens;
  private final int[] closes;
  private final boolean[] required;
  private final List<double[][]> zones = new ArrayList<>();

  /** By order and second, how long the leg takes; NaN where it is not allowed. */
  private final double[][] legs;

  SmallDay(long seed, Set<Rule> rules) {
    this(seed, rules, 0);
  }

  /** A day of so many orders. Eleven take some seconds to enumerate. */
  static SmallDay ofSize(long seed, int size) {
    return new SmallDay(seed, rulesOf(seed), 0, size);
  }

  /** The middle stop lies so many degrees further north than the seed has it. */
  SmallDay(long seed, Set<Rule> rules, double detour) {
    this(seed, rules, detour, 6);
  }

  private SmallDay(long seed, Set<Rule> rules, double detour, int size) {
    SplittableRandom random = new SplittableRandom(seed);
    drones = 1 + random.nextInt(2);
    this.size = size;
    spares =
        !rules.contains(Rule.SPARES)
            ? 0
            : random.nextInt(4) == 0 ? UNLIMITED : drones == 1 ? 1 + random.nextInt(2) : 1;
    turnaround = random.nextInt(6);
    capacity = 120 + random.nextInt(spares == 0 ? 400 : 200);
    stopsOnly = rules.contains(Rule.STOPS);
    double reach = random.nextInt(4) == 0 ? 0.008 : 0.003;
    // The stops lie more than 10 m apart. Nearer ones would count as a single stop.
    Arrays.setAll(
        stops,
        k ->
            new double[] {
              50 + reach * random.nextDouble(), 10 + reach * (k + 0.8 * random.nextDouble()) / 3
            });
    places = new double[size][];
    Arrays.setAll(places, k -> near(stops[random.nextInt(3)], 0.0011, random));
    kg = random.ints(size, 0, 21).mapToDouble(tenths -> tenths / 10.0).toArray();
    reward = random.ints(size, 0, 20).toArray();
    opens = new int[size];
    closes = new int[size];
    required = new boolean[size];
    for (int k = 0; k < size; k++) {
      boolean promised = rules.contains(Rule.WINDOWS) && random.nextInt(3) > 0;
      opens[k] = promised ? random.nextInt(70) : 0;
      closes[k] = promised ? opens[k] + random.nextInt(30) : END;
      required[k] = rules.contains(Rule.REQUIRED) && random.nextInt(3) == 0;
    }
    for (int k = 0; k < 2 && rules.contains(Rule.ZONES); k++) {
      double[] middle = near(stops[random.nextInt(3)], 0.0008, random);
      zones.add(
          Stream.generate(() -> near(middle, 0.0005, random)).limit(3).toArray(double[][]::new));
    }
    stops[1][0] += detour;
    legs = new double[size][];
    Arrays.setAll(
        legs,
        order -> IntStream.rangeClosed(0, END).mapToDouble(time -> leg(order, time)).toArray());
  }

  /** Every set of rules comes up in turn as the seed counts on. */
  static Set<Rule> rulesOf(long seed) {
    return Arrays.stream(Rule.values())
        .filter(rule -> (seed >> rule.ordinal() & 1) == 1)
        .collect(Collectors.toSet());
  }

  private static double[] near(double[] place, double spread, SplittableRandom random) {
    return new double[] {
      place[0] + spread * random.nextGaussian(), place[1] + spread * random.nextGaussian()
    };
  }

  Day day() {
    Route.Builder route = Route.builder();
    for (int k = 0; k < 3; k++) {
      route.stop(place(stops[k]), 36 * k, 36 * k + 18);
    }
    Aircraft aircraft =
        Aircraft.defaults()
            .withSpeed(SPEED)
            .withVerticalSeconds(VERTICAL)
            .withHandoverSeconds(HANDOVER)
            .withWatts(WATTS)
            .withWattsPerKg(WATTS_PER_KG)
            .withBatteryWh(capacity / 100.0);
    Day.Builder day =
        Day.builder()
            .route(route.build())
            .drones(drones)
            .turnaround(turnaround)
            .launchAtStops(stopsOnly)
            .aircraft(aircraft);
    for (int k = 0; k < size; k++) {
      Order order =
          Order.named(String.valueOf(k)).at(place(places[k])).weight(kg[k]).reward(reward[k]);
      order = opens[k] == 0 && closes[k] == END ? order : order.between(opens[k], closes[k]);
      day.add(required[k] ? order.required() : order);
    }
    zones.forEach(
        zone -> day.noFly("zone", Arrays.stream(zone).map(SmallDay::place).toList(), List.of()));
    return (spares == UNLIMITED ? day.unlimitedSpares() : day.spares(spares)).build();
  }

  private static Place place(double[] place) {
    return Place.of(place[0], place[1]);
  }

  static List<Trip> trips(List<Flight> flights) {
    return flights.stream()
        .map(
            each ->
                new Trip(
                    Integer.parseInt(each.order().id()),
                    each.drone(),
                    each.battery(),
                    (int) each.launch(),
                    (int) each.rendezvous()))
        .toList();
  }

  private double leg(int order, int time) {
    int from = Math.min(1, time / 36);
    double share = Math.min(1, Math.max(0, (time - 36 * from - 18) / 18.0));
    double north = stops[from][0] + share * (stops[from + 1][0] - stops[from][0]);
    double east = stops[from][1] + share * (stops[from + 1][1] - stops[from][1]);
    double[] place = places[order];
    for (double[][] zone : zones) {
      Path2D.Double area = new Path2D.Double();
      area.moveTo(zone[2][0], zone[2][1]);
      for (int k = 0; k < 3; k++) {
        area.lineTo(zone[k][0], zone[k][1]);
        if (Line2D.linesIntersect(
            north,
            east,
            place[0],
            place[1],
            zone[k][0],
            zone[k][1],
            zone[(k + 1) % 3][0],
            zone[(k + 1) % 3][1])) {
          return Double.NaN;
        }
      }
      if (area.contains(place[0], place[1])) {
        return Double.NaN;
      }
    }
    return stopsOnly && time % 36 > 18
        ? Double.NaN
        : VERTICAL + Geodesic.WGS84.Inverse(north, east, place[0], place[1]).s12 / SPEED;
  }

  /** In hundredths of a Wh, or -1 for a flight that breaks a rule other than the battery's. */
  int energy(int order, int launch, int rendezvous) {
    if (launch < 0 || rendezvous > END || rendezvous <= launch) {
      return -1;
    }
    double handover = Math.max(launch + legs[order][launch], opens[order]);
    return handover <= closes[order] && handover + HANDOVER + legs[order][rendezvous] <= rendezvous
        ? (int)
            Math.ceil(
                (WATTS * (rendezvous - launch - HANDOVER)
                        + WATTS_PER_KG * kg[order] * (handover - launch))
                    / 36)
        : -1;
  }

  boolean canBeFlown(List<Trip> trips) {
    for (Trip trip : trips) {
      int used = 0;
      for (Trip other : trips) {
        boolean sameBattery =
            spares == UNLIMITED ? other.equals(trip) : other.battery == trip.battery;
        boolean overlap =
            other.launch < trip.rendezvous + turnaround
                && trip.launch < other.rendezvous + turnaround;
        if (!other.equals(trip) && overlap && (sameBattery || other.drone == trip.drone)) {
          return false;
        }
        used += sameBattery ? energy(other.order, other.launch, other.rendezvous) : 0;
      }
      if (energy(trip.order, trip.launch, trip.rendezvous) < 0
          || used > capacity
          || trip.drone > drones
          || (spares != UNLIMITED && trip.battery > drones + spares)) {
        return false;
      }
    }
    return trips.stream().map(Trip::order).distinct().count() == trips.size();
  }

  /**
   * Whether a drone changes its battery although the one that it holds could fly its next flight
   * too.
   */
  boolean hasNeedlessSwap(List<Trip> trips) {
    for (int k = 1; k < trips.size(); k++) {
      Trip before = trips.get(k - 1);
      Trip trip = trips.get(k);
      List<Trip> kept = new ArrayList<>(trips);
      kept.set(k, new Trip(trip.order, trip.drone, before.battery, trip.launch, trip.rendezvous));
      int used =
          kept.stream()
              .filter(each -> each.battery == before.battery)
              .mapToInt(each -> energy(each.order, each.launch, each.rendezvous))
              .sum();
      if (before.drone == trip.drone
          && before.battery != trip.battery
          && used <= capacity
          && canBeFlown(kept)) {
        return true;
      }
    }
    return false;
  }

  /** The orders that some trips serve, as the bits of a number. */
  static int served(List<Trip> trips) {
    return trips.stream().mapToInt(trip -> 1 << trip.order).reduce(0, (a, b) -> a | b);
  }

  int requiredAmong(int orders) {
    return IntStream.range(0, size).filter(k -> required[k]).map(k -> 1 << k).sum() & orders;
  }

  Worth worth(int orders) {
    return new Worth(
        Integer.bitCount(requiredAmong(orders)),
        IntStream.range(0, size).filter(k -> (orders >> k & 1) == 1).map(k -> reward[k]).sum());
  }

  /** Every set of orders that some plan with so many drones serves. */
  BitSet servable(int fleet) {
    return new Enumeration(fleet).run();
  }

  Worth optimum(BitSet servable) {
    return servable.stream()
        .mapToObj(this::worth)
        .max(Comparator.comparingInt(Worth::required).thenComparingInt(Worth::reward))
        .orElseThrow();
  }

  /** The most that a plan earns which serves these required orders, and perhaps others. */
  int mostReward(BitSet servable, int mustServe) {
    return servable.stream()
        .filter(orders -> (orders & mustServe) == mustServe)
        .map(orders -> worth(orders).reward)
        .max()
        .orElse(0);
  }

  /**
   * Takes a plan's flights in the order of their launches. Each then finds the drone free that is
   * ready first, and is tried with each battery. A state is when each drone is ready, when each
   * battery is, and what each battery has given. One that is nowhere better than another is
   * dropped.
   */
  private final class Enumeration {
    private final int fleet;
    private final int batteries;
    private final List<List<int[]>> states =
        Stream.<List<int[]>>generate(ArrayList::new).limit(1L << size).toList();

    /**
     * By order and first allowed launch, the pairs of rendezvous and energy that no other beats.
     */
    private final List<List<List<int[]>>> flights =
        IntStream.range(0, size)
            .mapToObj(
                order ->
                    IntStream.rangeClosed(0, END)
                        .mapToObj(from -> flightsFrom(order, from))
                        .toList())
            .toList();

    Enumeration(int fleet) {
      this.fleet = fleet;
      batteries = spares == UNLIMITED ? 1 : fleet + spares;
    }

    private List<int[]> flightsFrom(int order, int from) {
      List<int[]> found = new ArrayList<>();
      int least = capacity + 1;
      for (int rendezvous = from + 1; rendezvous <= END; rendezvous++) {
        int before = least;
        for (int launch = from; launch < rendezvous; launch++) {
          int energy = energy(order, launch, rendezvous);
          least = energy < 0 ? least : Math.min(least, energy);
        }
        if (least < before) {
          found.add(new int[] {rendezvous, least});
        }
      }
      return found;
    }

    BitSet run() {
      BitSet servable = new BitSet();
      states.get(0).add(new int[fleet + 2 * batteries]);
      for (int orders = 0; orders < states.size(); orders++) {
        for (int[] state : states.get(orders)) {
          servable.set(orders);
          for (int order = 0; order < size; order++) {
            if ((orders >> order & 1) == 0) {
              extend(state, order, orders | 1 << order);
            }
          }
        }
      }
      return servable;
    }

    private void extend(int[] state, int order, int served) {
      for (int battery = fleet; battery < state.length; battery += 2) {
        for (int[] flight :
            flights.get(order).get(Math.min(END, Math.max(state[0], state[battery])))) {
          int[] after = state.clone();
          after[0] = flight[0] + turnaround;
          if (spares != UNLIMITED) {
            after[battery] = after[0];
            after[battery + 1] += flight[1];
          }
          if (after[battery + 1] <= capacity) {
            keep(sorted(spend(after, served)), states.get(served));
          }
        }
      }
    }

    /**
     * A battery that can fly none of the other orders is as good as empty, which makes many states
     * alike.
     */
    private int[] spend(int[] state, int served) {
      int first = Math.min(END, Arrays.stream(state, 0, fleet).min().orElseThrow());
      for (int battery = fleet; battery < state.length; battery += 2) {
        boolean useful = false;
        for (int order = 0; order < size && !useful; order++) {
          List<int[]> left = flights.get(order).get(Math.min(END, Math.max(first, state[battery])));
          useful =
              (served >> order & 1) == 0
                  && !left.isEmpty()
                  && state[battery + 1] + left.get(left.size() - 1)[1] <= capacity;
        }
        if (!useful) {
          state[battery] = END;
          state[battery + 1] = capacity;
        }
      }
      return state;
    }

    /** Drones are alike, and so are batteries. No battery can leave before some drone is ready. */
    private int[] sorted(int[] state) {
      Arrays.sort(state, 0, fleet);
      int[] packed = new int[batteries];
      Arrays.setAll(
          packed, k -> state[fleet + 2 * k + 1] * 1000 + Math.max(state[0], state[fleet + 2 * k]));
      Arrays.sort(packed);
      for (int k = 0; k < batteries; k++) {
        state[fleet + 2 * k] = packed[k] % 1000;
        state[fleet + 2 * k + 1] = packed[k] / 1000;
      }
      return state;
    }

    private static void keep(int[] state, List<int[]> kept) {
      for (int[] other : kept) {
        if (isNoWorse(other, state)) {
          return;
        }
      }
      kept.removeIf(other -> isNoWorse(state, other));
      kept.add(state);
    }

    private static boolean isNoWorse(int[] one, int[] other) {
      for (int k = 0; k < one.length; k++) {
        if (one[k] > other[k]) {
          return false;
        }
      }
      return true;
    }
  }
}
