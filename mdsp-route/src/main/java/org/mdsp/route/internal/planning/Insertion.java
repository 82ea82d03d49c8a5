package org.mdsp.route.internal.planning;

import org.jspecify.annotations.Nullable;
import org.mdsp.route.internal.flights.CandidateFlight;

/**
 * Finds the best flight by which an order can join a plan. Every rule that ties flights to one
 * another is a test here.
 */
final class Insertion {

  /** About so many of an order's flights in a gap are tried at first. */
  private static final int SAMPLED = 12;

  private final WorkingPlan plan;
  private final FlightChoices choices;

  private final IntList gaps = new IntList();

  /**
   * What each second costs by which a flight leaves after the start of its gap, or if it is
   * negative is ready before the end. That packs flights together, and leaves the rest of a gap in
   * one piece.
   */
  double packing;

  /** What a flight's energy costs beyond its price, which knows nothing of single batteries. */
  double thrift;

  private @Nullable CandidateFlight best;
  private double bestCost;
  private double bestScore;

  Insertion(WorkingPlan plan, FlightChoices choices) {
    this.plan = plan;
    this.choices = choices;
  }

  /** The order's best flight between two seconds, or null if none fits. */
  @Nullable PlannedFlight find(int order, int from, int to) {
    OrderFlights own = choices.of(order);
    long most = plan.energyLeft();
    int start = Math.max(from, own.earliest);
    int end = Math.min(to, own.latest);
    if (own.leastEnergy > most || end - start < own.shortest) {
      return null;
    }
    plan.drones.gaps(start, end, own.shortest, gaps);
    best = null;
    for (int k = 0; k < gaps.size(); k += 2) {
      consider(own, gaps.get(k), gaps.get(k + 1), most);
    }
    return best == null ? null : new PlannedFlight(best, bestCost);
  }

  /** Keeps the best flight within a gap and an energy, if it is the best so far. */
  private void consider(OrderFlights own, int start, int end, long mostEnergy) {
    int first = own.firstFrom(start);
    int last = own.lastReadyBy(end);
    if (first > last) {
      return;
    }
    // Costs change smoothly with the launch, so a long range is sampled, and then searched near its
    // best.
    int stride = 1 + (last - first) / SAMPLED;
    int chosen = own.thriftiest >= first && own.thriftiest <= last ? own.thriftiest : last;
    double least = score(own, chosen, start, end, mostEnergy);
    for (int low = first, high = last; ; stride = (stride + 3) / 4) {
      for (int run = low; run < high + stride; run += stride) {
        double score = score(own, Math.min(run, high), start, end, mostEnergy);
        if (score < least) {
          least = score;
          chosen = Math.min(run, high);
        }
      }
      if (stride == 1) {
        break;
      }
      low = Math.max(first, chosen - stride + 1);
      high = Math.min(last, chosen + stride - 1);
    }
    if (least < (best == null ? Double.POSITIVE_INFINITY : bestScore)) {
      best = own.flight(chosen, launch(own, chosen, start, end));
      bestCost = own.cost[chosen];
      bestScore = least;
    }
  }

  private int launch(OrderFlights own, int run, int start, int end) {
    return packing >= 0
        ? Math.max(start, own.launch[run])
        : Math.min(end - own.seconds[run], own.lastLaunch[run]);
  }

  private double score(OrderFlights own, int run, int start, int end, long mostEnergy) {
    int launch = launch(own, run, start, end);
    int before = launch - start;
    int after = end - launch - own.seconds[run];
    if (before < 0 || after < 0 || launch < own.launch[run] || own.energy[run] > mostEnergy) {
      return Double.POSITIVE_INFINITY;
    }
    return own.cost[run]
        + thrift * (double) own.energy[run]
        + Math.abs(packing) * Math.min(packing >= 0 ? before : after, choices.usualSeconds);
  }
}
