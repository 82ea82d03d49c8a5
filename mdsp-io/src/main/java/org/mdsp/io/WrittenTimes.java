package org.mdsp.io;

import java.util.List;
import org.mdsp.model.Delivery;

/**
 * The times of a file's deliveries, by row: as they were written, and as positions for a picture.
 */
final class WrittenTimes {
  final Cells launch;
  final Cells rendezvous;
  final Times.Kind kind;
  final double[] launchAt;
  final double[] rendezvousAt;

  WrittenTimes(
      Cells launch, Cells rendezvous, Times.Kind kind, double[] launchAt, double[] rendezvousAt) {
    this.launch = launch;
    this.rendezvous = rendezvous;
    this.kind = kind;
    this.launchAt = launchAt;
    this.rendezvousAt = rendezvousAt;
  }

  static WrittenTimes of(List<Delivery> deliveries) {
    Cells launch = new Cells();
    Cells rendezvous = new Cells();
    for (Delivery delivery : deliveries) {
      launch.add(String.valueOf(delivery.launch()), true);
      rendezvous.add(String.valueOf(delivery.rendezvous()), true);
    }
    return new WrittenTimes(
        launch,
        rendezvous,
        Times.Kind.NUMBER,
        deliveries.stream().mapToDouble(d -> (double) d.launch()).toArray(),
        deliveries.stream().mapToDouble(d -> (double) d.rendezvous()).toArray());
  }
}
