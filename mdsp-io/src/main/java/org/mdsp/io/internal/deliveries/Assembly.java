package org.mdsp.io.internal.deliveries;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.values.Measured;
import org.mdsp.io.internal.values.Noise;
import org.mdsp.io.internal.values.Numbers;
import org.mdsp.io.internal.values.Scale;
import org.mdsp.io.internal.values.Unit;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/**
 * Makes an instance of a file's rows: reads every cell, reports all that are bad, and scales the
 * rest.
 */
public final class Assembly {
  private final Rows rows;
  private final FlightTimes times;
  private final Measured energy;
  private final BigDecimal[] reward;
  private final String[] ids;

  public Assembly(Rows rows) throws BadInput {
    this.rows = rows;
    times = new FlightTimes(rows);
    Numbers numbers =
        new Numbers(
            rows,
            Stream.concat(
                    times.numberFields().stream(),
                    Stream.of(DeliveryField.ENERGY, DeliveryField.REWARD))
                .toList());
    times.read(numbers);
    energy = numbers.measured(DeliveryField.ENERGY, Unit.ENERGIES);
    reward = numbers.column(DeliveryField.REWARD);
    ids = Ids.of(rows, DeliveryField.ID);
    rows.use(DeliveryField.ENERGY, energy.unit().map(unit -> "in " + unit).orElse(""));
    rows.use(DeliveryField.REWARD, "");
    for (int row = 0;
        row < ids.length && !rows.choices.columns().containsKey(DeliveryField.ENERGY);
        row++) {
      if (Numbers.isMoney(rows.column(DeliveryField.ENERGY).get(row))) {
        rows.reject(
            row,
            DeliveryField.ENERGY,
            "this is money, not energy; name the right column with --column energy=HEADER");
      }
    }
    rows.throwProblems();
  }

  public WrittenInstance written() throws BadInput {
    Rows.Setting fleet = required("drones", "N");
    BigDecimal drones = Numbers.setting(fleet);
    if (Scale.decimalsOf(drones) > 0
        || drones.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      throw fleet.error("a whole number up to " + Integer.MAX_VALUE);
    }
    BigDecimal battery = Battery.of(rows, required("battery", "ENERGY"), energy);
    BigDecimal turnaround = times.turnaround();
    Quantities exact = new Quantities(rows, battery, energy.values(), reward);
    Instance.Builder builder =
        Instance.builder()
            .name(rows.settings.getOrDefault("name", new Rows.Setting("", "")).text())
            .drones(drones.intValueExact());
    long[][] units = timesInUnits(turnaround, builder);
    for (int row = 0; row < ids.length; row++) {
      builder.add(
          Delivery.named(ids[row])
              .between(units[0][row], units[1][row])
              .energy(exact.cautiousEnergy(row))
              .reward(exact.cautiousReward(row)));
    }
    warn(exact);
    return new WrittenInstance(
        builder.battery(exact.room).build(),
        rows.warnings,
        rows.usage(),
        exact.energyScale,
        exact.rewardScale,
        times.written(),
        Optional.of(exact).filter(each -> !each.literal),
        Ids.former(rows));
  }

  private void warn(Quantities exact) {
    if (exact.isRounded()) {
      rows.warn(
          "too many digits to count exactly, so "
              + (exact.energyScale.exact()
                  ? ""
                  : "energies are rounded up to "
                      + exact.energyScale.decimals()
                      + " decimals"
                      + (exact.rewardScale.exact() ? "" : " and "))
              + (exact.rewardScale.exact()
                  ? ""
                  : "rewards are rounded down to " + exact.rewardScale.decimals() + " decimals")
              + "; every schedule stays feasible, and the bound allows for the rounding"
              + (rows.choices.digits() == 0 ? "; " + Noise.REMEDY : ""));
    }
    if (ids.length > 2
        && Stream.of(times.launch, times.rendezvous, energy.values(), reward)
            .allMatch(Assembly::endsWithTotal)) {
      rows.warnings.add(
          rows.source.name()
              + ", line "
              + rows.line(ids.length - 1)
              + ": this row adds up the others, but is read as a delivery; remove it if it is a row"
              + " of totals");
    }
    if (ids.length == 0) {
      rows.warn("there are no deliveries");
    } else if (IntStream.range(0, ids.length).noneMatch(exact::isFlyable)) {
      rows.warn(
          "no delivery fits the battery of "
              + Text.number(exact.battery)
              + "; are the energies in the same unit?");
    }
  }

  private static boolean endsWithTotal(BigDecimal[] values) {
    BigDecimal rest = values[values.length - 1];
    for (int row = 0; row < values.length - 1 && rest.signum() >= 0; row++) {
      rest = rest.subtract(values[row]);
    }
    return rest.signum() == 0;
  }

  private Rows.Setting required(String key, String placeholder) throws BadInput {
    Rows.Setting setting = rows.settings.get(key);
    if (setting == null) {
      boolean both = !rows.settings.containsKey("battery") && key.equals("drones");
      throw rows.source.error(
          "does not give the "
              + key
              + (both ? " or the battery" : "")
              + "; add --"
              + key
              + " "
              + placeholder
              + (both ? " --battery ENERGY" : ""));
    }
    return setting;
  }

  /**
   * Only the order of the times matters, so where scaling would overflow or they lie before 1970,
   * their ranks serve exactly.
   */
  private long[][] timesInUnits(BigDecimal turnaround, Instance.Builder builder) {
    BigDecimal[] launch = times.launch;
    BigDecimal[] rendezvous = times.rendezvous;
    int decimals =
        Ints.max(
            Scale.decimalsOf(launch), Scale.decimalsOf(rendezvous), Scale.decimalsOf(turnaround));
    if (Arrays.stream(launch).allMatch(time -> time.signum() >= 0)
        && Scale.fits(
            Arrays.stream(rendezvous).reduce(BigDecimal.ZERO, BigDecimal::max).add(turnaround),
            decimals)) {
      Scale scale = new Scale(decimals, true);
      builder.turnaround(scale.down(turnaround));
      return new long[][] {
        Arrays.stream(launch).mapToLong(scale::down).toArray(),
        Arrays.stream(rendezvous).mapToLong(scale::down).toArray()
      };
    }
    BigDecimal[] sorted = launch.clone();
    Arrays.sort(sorted);
    ToLongFunction<BigDecimal> rank =
        time -> {
          int found = Arrays.binarySearch(sorted, time);
          return found >= 0 ? 2L * found + 1 : 2L * (-found - 1);
        };
    return new long[][] {
      Arrays.stream(launch).mapToLong(rank).toArray(),
      Arrays.stream(rendezvous).map(turnaround::add).mapToLong(rank).toArray()
    };
  }
}
