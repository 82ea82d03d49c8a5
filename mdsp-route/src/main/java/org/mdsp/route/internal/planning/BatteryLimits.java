package org.mdsp.route.internal.planning;

import java.util.stream.IntStream;
import org.mdsp.route.internal.bounds.Objective;
import org.mdsp.route.internal.flights.CandidateFlight;

/** What each of some batteries may still give, and the second from which it may leave. */
record BatteryLimits(long[] capacity, int[] firstFree) {
  static BatteryLimits of(Objective objective, int count) {
    return new BatteryLimits(
        IntStream.range(0, count).mapToLong(objective::energyLeft).toArray(),
        IntStream.range(0, count).map(objective::batteryFree).toArray());
  }

  int count() {
    return capacity.length;
  }

  /**
   * By how much a duty overdraws a battery. One that leaves before it is free overdraws it wholly.
   */
  long overdraft(int battery, Duty duty) {
    boolean early = !duty.flights.isEmpty() && duty.flights.get(0).launch() < firstFree[battery];
    return early ? 1 + duty.energy : Math.max(0, duty.energy - capacity[battery]);
  }

  long overdraft(Duty[] duties) {
    long sum = 0;
    for (int battery = 0; battery < duties.length; battery++) {
      sum += overdraft(battery, duties[battery]);
    }
    return sum;
  }

  /** Whether there is such a battery, and it is free for a further flight and has the energy. */
  boolean takes(int battery, Duty[] duties, CandidateFlight flight) {
    return battery >= 0
        && battery < count()
        && isFree(battery, duties, flight.launch(), flight.ready())
        && duties[battery].energy + flight.energy() <= capacity[battery];
  }

  boolean isFree(int battery, Duty[] duties, int from, int to) {
    return from >= firstFree[battery] && duties[battery].isFree(from, to);
  }
}
