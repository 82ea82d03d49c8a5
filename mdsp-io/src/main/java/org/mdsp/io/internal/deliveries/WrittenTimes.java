package org.mdsp.io.internal.deliveries;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.mdsp.io.internal.tables.Cells;
import org.mdsp.model.Delivery;
import org.mdsp.model.internal.TimeNotation;

/**
 * The times of a file's deliveries, by row: as they were written, and as positions for a picture.
 */
public final class WrittenTimes {
  public final Cells launch;
  final Cells rendezvous;
  public final TimeNotation kind;
  public final double[] launchAt;
  public final double[] rendezvousAt;

  WrittenTimes(
      Cells launch, Cells rendezvous, TimeNotation kind, double[] launchAt, double[] rendezvousAt) {
    this.launch = launch;
    this.rendezvous = rendezvous;
    this.kind = kind;
    this.launchAt = launchAt;
    this.rendezvousAt = rendezvousAt;
  }

  static WrittenTimes of(List<Delivery> deliveries) {
    return of(
        deliveries.stream().mapToLong(Delivery::launch).toArray(),
        deliveries.stream().mapToLong(Delivery::rendezvous).toArray(),
        TimeNotation.NUMBER,
        String::valueOf);
  }

  /** Whole times, shown in a spelling of the given kind. */
  static WrittenTimes of(
      long[] launch, long[] rendezvous, TimeNotation kind, LongFunction<String> spelling) {
    Cells leaves = new Cells();
    Cells returns = new Cells();
    for (int row = 0; row < launch.length; row++) {
      leaves.add(spelling.apply(launch[row]), false);
      returns.add(spelling.apply(rendezvous[row]), false);
    }
    return new WrittenTimes(
        leaves,
        returns,
        kind,
        Arrays.stream(launch).asDoubleStream().toArray(),
        Arrays.stream(rendezvous).asDoubleStream().toArray());
  }
}
