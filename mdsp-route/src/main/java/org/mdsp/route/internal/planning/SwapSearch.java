package org.mdsp.route.internal.planning;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mdsp.model.Limits;
import org.mdsp.model.internal.Deadline;
import org.mdsp.route.Flight;
import org.mdsp.route.internal.bounds.Objective;
import org.mdsp.route.internal.flights.CandidateFlight;

/** Shares a finished plan's flights among drones and batteries with as few swaps as it can find. */
final class SwapSearch {
  /** The first and last temperature, in swaps. */
  private static final double HOT = 0.3;

  private static final double COLD = 0.2;

  /** The first and last fine for overdrawing by a usual flight's energy, in swaps. */
  private static final double LENIENT = 0.5;

  private static final double STRICT = 3000;
  private static final int MOVES_PER_FLIGHT = 3000;

  /** A move takes time by the number of flights, so their product is at most this. */
  private static final long MOST_WORK = 30_000_000;

  /** The share of the time that the first start gets. */
  private static final double FIRST_SHARE = 0.7;

  private final Objective objective;
  private final int drones;
  private final long capacity;
  private final DroneAssignment assignment;
  private Duty[] best;
  private int fewest;

  private SwapSearch(Objective objective, List<Duty> plan) {
    this.objective = objective;
    drones = objective.day.drones();
    capacity = objective.candidates.battery;
    assignment = new DroneAssignment(plan, drones);
    Duty[] duties = plan.toArray(Duty[]::new);
    if (!objective.limitsEnergy()) {
      // Where the batteries cannot run out, a drone takes a new one when it must.
      duties = NextFit.duties(assignment.tours(duties), duties.length, capacity);
    }
    best = Arrays.stream(duties).filter(duty -> !duty.flights.isEmpty()).toArray(Duty[]::new);
    fewest = assignment.swaps(best);
  }

  /** The plan's flights, drone by drone. Each drone starts with the battery of its own number. */
  static List<Flight> assign(
      Objective objective, List<Duty> plan, Limits limits, Deadline deadline) {
    SwapSearch search = new SwapSearch(objective, plan);
    if (search.fewest > 0) {
      search.run(limits, deadline);
    }
    return search.assignments();
  }

  /** Starts from few swaps that overdraw, and if that fails from many swaps that do not. */
  private void run(Limits limits, Deadline deadline) {
    SplittableRandom random = new SplittableRandom(limits.seed());
    List<List<CandidateFlight>> tours = assignment.tours(best);
    int flights = tours.stream().mapToInt(List::size).sum();
    long moves = Math.min((long) MOVES_PER_FLIGHT * flights, MOST_WORK / flights);
    Function<Deadline, AnnealingClock> clock =
        own ->
            limits.iterations().isPresent()
                ? AnnealingClock.counted(moves, moves, deadline)
                : AnnealingClock.timed(moves, own);
    int before = fewest;
    anneal(
        NextFit.duties(tours, best.length, capacity),
        clock.apply(deadline.slice(FIRST_SHARE)),
        random);

    if (fewest == before) {
      anneal(best, clock.apply(deadline), random);
    }
  }

  private void anneal(Duty[] start, AnnealingClock clock, SplittableRandom random) {
    double usualEnergy = objective.usualEnergy();
    long energy = Arrays.stream(start).mapToLong(duty -> duty.energy).sum();
    long least =
        Math.max(0, LongMath.divide(energy, Math.max(1, capacity), RoundingMode.CEILING) - drones);
    Duty[] duties = start;
    int swaps = swaps(start);
    while (fewest > least && clock.tick()) {
      Duty[] changed = duties.clone();
      int one = random.nextInt(duties.length);
      for (int times = 1 + random.nextInt(2); times > 0; times--) {
        int other = random.nextInt(duties.length);
        Duty.exchangeAtRandom(changed, one, other, random);
        one = other;
      }
      // The fine grows geometrically, since the last hundredth of a Wh matters in the end.
      double fine =
          StrictMath.exp(clock.between(StrictMath.log(LENIENT), StrictMath.log(STRICT)))
              * (double) (Duty.overdraft(changed, capacity) - Duty.overdraft(duties, capacity))
              / usualEnergy;
      double allowed = clock.tolerance(HOT, COLD, random) - fine;
      // Counting swaps is slow, and one move hardly ever saves more than two.
      int count = allowed < -2 ? Integer.MAX_VALUE : swaps(changed);
      if (count - swaps <= allowed) {
        duties = changed;
        swaps = count;
      }
    }
  }

  /** Counts the swaps, and keeps the duties if they are the best that fit. */
  private int swaps(Duty[] duties) {
    int count = assignment.swaps(duties);
    if (count < fewest && Duty.overdraft(duties, capacity) == 0) {
      best = duties;
      fewest = count;
    }
    return count;
  }

  private List<Flight> assignments() {
    List<List<CandidateFlight>> tours = assignment.tours(best);
    Map<CandidateFlight, Integer> batteryOf = new HashMap<>();
    for (int battery = 0; battery < best.length; battery++) {
      for (CandidateFlight flight : best[battery].flights) {
        batteryOf.put(flight, battery);
      }
    }
    postponeSwaps(tours, batteryOf);
    // The batteries are numbered as they come into use, after each drone's first.
    Map<Integer, Integer> numbers = new HashMap<>();
    Stream.concat(tours.stream().map(tour -> tour.get(0)), Duty.allFlights(List.of(best)).stream())
        .forEach(flight -> numbers.putIfAbsent(batteryOf.get(flight), numbers.size() + 1));
    List<Flight> flights = new ArrayList<>();
    for (int drone = 0; drone < tours.size(); drone++) {
      for (CandidateFlight flight : tours.get(drone)) {
        flights.add(
            objective
                .candidates
                .flight(flight)
                .on(drone + 1, requireNonNull(numbers.get(batteryOf.get(flight)))));
      }
    }
    return flights;
  }

  /** Leaves no swap where the battery that is taken out could fly the next flight too. */
  private void postponeSwaps(
      List<List<CandidateFlight>> tours, Map<CandidateFlight, Integer> batteryOf) {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (List<CandidateFlight> tour : tours) {
        for (int k = 1; k < tour.size(); k++) {
          CandidateFlight flight = tour.get(k);
          int held = requireNonNull(batteryOf.get(tour.get(k - 1)));
          int own = requireNonNull(batteryOf.get(flight));
          if (best[held].energy + flight.energy() <= capacity
              && best[held].during(flight.launch(), flight.ready()).isEmpty()) {
            best[own] = best[own].without(flight.order());
            best[held] = best[held].with(flight);
            batteryOf.put(flight, held);
            moved = true;
          }
        }
      }
    }
  }
}
