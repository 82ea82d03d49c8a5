package org.mdsp.io.internal.deliveries;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.mdsp.io.internal.values.Scale;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/**
 * The exact values of a file that had to be rounded, and the same instance rounded the other way.
 */
final class Rounding {
  final BigDecimal battery;
  final BigDecimal[] energy;
  final BigDecimal[] reward;

  /** Every true schedule is feasible here and earns no less, so its bounds hold for the file. */
  final Instance relaxation;

  Rounding(
      Instance cautious,
      Scale energyScale,
      Scale rewardScale,
      BigDecimal battery,
      BigDecimal[] energy,
      BigDecimal[] reward) {
    this.battery = battery;
    this.energy = energy;
    this.reward = reward;
    List<Delivery> generous = new ArrayList<>();
    for (int row = 0; row < energy.length; row++) {
      Delivery d = cautious.deliveries().get(row);
      if (energy[row].compareTo(battery) <= 0) {
        generous.add(
            Delivery.named(d.id())
                .between(d.launch(), d.rendezvous())
                .energy(energyScale.down(energy[row]))
                .reward(rewardScale.up(reward[row])));
      }
    }
    relaxation = cautious.toBuilder().deliveries(generous).build();
  }
}
