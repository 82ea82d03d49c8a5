package org.mdsp.route.internal.flights;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Flights in the order of their launches, as an acyclic network. At each flight a drone either
 * passes on to the next one, or flies it and goes on at the first that leaves once it is ready.
 */
public final class FlightNetwork {
  public final int size;
  public final int[] order;
  public final long[] energy;

  /** For each flight, the first that can follow it, or the size. */
  public final int[] next;

  private final int[] launch;
  private final int[] ready;

  private FlightNetwork(int[] order, int[] launch, int[] ready, long[] energy) {
    this.order = order;
    this.launch = launch;
    this.ready = ready;
    this.energy = energy;
    size = order.length;
    int[] firstFrom = new int[size == 0 ? 0 : launch[size - 1] + 1];
    for (int flight = 0, second = 0; second < firstFrom.length; second++) {
      while (launch[flight] < second) {
        flight++;
      }
      firstFrom[second] = flight;
    }
    next = new int[size];
    Arrays.setAll(
        next, flight -> ready[flight] < firstFrom.length ? firstFrom[ready[flight]] : size);
  }

  /** Sorts the flights by counting, since there may be millions. */
  static FlightNetwork of(List<List<CandidateFlight>> lists, int seconds) {
    int[] place = new int[seconds + 1];
    lists.forEach(list -> list.forEach(flight -> place[flight.launch() + 1]++));
    for (int second = 0; second < seconds; second++) {
      place[second + 1] += place[second];
    }
    int size = place[seconds];
    int[] order = new int[size];
    int[] launch = new int[size];
    int[] ready = new int[size];
    long[] energy = new long[size];
    for (List<CandidateFlight> list : lists) {
      for (CandidateFlight flight : list) {
        int at = place[flight.launch()]++;
        order[at] = flight.order();
        launch[at] = flight.launch();
        ready[at] = flight.ready();
        energy[at] = flight.energy();
      }
    }
    return new FlightNetwork(order, launch, ready, energy);
  }

  /** The network of some of the flights. */
  public FlightNetwork only(BitSet flights) {
    int[] kept = flights.stream().toArray();
    return new FlightNetwork(
        Arrays.stream(kept).map(flight -> order[flight]).toArray(),
        Arrays.stream(kept).map(flight -> launch[flight]).toArray(),
        Arrays.stream(kept).map(flight -> ready[flight]).toArray(),
        Arrays.stream(kept).mapToLong(flight -> energy[flight]).toArray());
  }

  /**
   * For each flight and for the end, the most that one drone earns from there on. A flight earns
   * its order's pay less the price of its energy, and an order may be flown again.
   */
  public double[] longestPaths(double[] pay, double energyPrice) {
    double[] best = new double[size + 1];
    for (int flight = size - 1; flight >= 0; flight--) {
      double flown = earned(flight, pay, energyPrice) + best[next[flight]];
      best[flight] = flown > best[flight + 1] ? flown : best[flight + 1];
    }
    return best;
  }

  /**
   * For each flight, its reduced cost: how much less than the longest path the best path through it
   * earns.
   */
  public double[] reducedCosts(double[] pay, double energyPrice) {
    double[] after = longestPaths(pay, energyPrice);
    double[] before = new double[size + 1];
    double reached = 0;
    for (int flight = 0; flight < size; flight++) {
      reached = before[flight] > reached ? before[flight] : reached;
      double flown = reached + earned(flight, pay, energyPrice);
      if (flown > before[next[flight]]) {
        before[next[flight]] = flown;
      }
      // This entry is not read again, so it can take the result.
      before[flight] = after[0] - flown - after[next[flight]];
    }
    return before;
  }

  /**
   * What a drone's time is worth from the start up to each second. It is the mean of what a drone
   * can earn before that second, and of what it can no longer earn from then on.
   */
  public double[] timePrices(double[] pay, double energyPrice, int seconds) {
    double[] after = longestPaths(pay, energyPrice);
    double[] before = new double[seconds + 1];
    double[] worth = new double[seconds + 1];
    for (int second = 0, flight = 0; second <= seconds; second++) {
      before[second] = Math.max(before[second], second == 0 ? 0 : before[second - 1]);
      worth[second] = (before[second] + after[0] - after[flight]) / 2;
      for (; flight < size && launch[flight] == second; flight++) {
        before[ready[flight]] =
            Math.max(before[ready[flight]], before[second] + earned(flight, pay, energyPrice));
      }
    }
    return worth;
  }

  public double earned(int flight, double[] pay, double energyPrice) {
    return pay[order[flight]] - energyPrice * (double) energy[flight];
  }
}
