package org.mdsp.io.internal.deliveries;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Cells;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Headers;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.values.Numbers;
import org.mdsp.io.internal.values.Scale;
import org.mdsp.io.internal.values.Times;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/**
 * Makes an instance of a file's rows: reads every cell, reports all that are bad, and scales the
 * rest.
 */
public final class Assembly {
  private final Rows rows;
  private final Times.Kind kind;
  private final BigDecimal[] launch;
  private final BigDecimal[] rendezvous;
  private final BigDecimal[] energy;
  private final BigDecimal[] reward;
  private final String[] ids;

  public Assembly(Rows rows, Optional<Character> decimalMark, Optional<Boolean> dayFirst)
      throws BadInput {
    this.rows = rows;
    List<Field> timeFields = List.of(DeliveryField.LAUNCH, DeliveryField.RENDEZVOUS);
    kind = Times.kindOf(rows, timeFields);
    Numbers numbers =
        new Numbers(
            rows,
            kind == Times.Kind.NUMBER
                ? List.of(
                    DeliveryField.LAUNCH,
                    DeliveryField.RENDEZVOUS,
                    DeliveryField.ENERGY,
                    DeliveryField.REWARD)
                : List.of(DeliveryField.ENERGY, DeliveryField.REWARD),
            decimalMark);
    Times times = kind == Times.Kind.NUMBER ? null : new Times(rows, timeFields, kind, dayFirst);
    launch =
        times == null ? numbers.column(DeliveryField.LAUNCH) : times.column(DeliveryField.LAUNCH);
    rendezvous =
        times == null
            ? numbers.column(DeliveryField.RENDEZVOUS)
            : times.column(DeliveryField.RENDEZVOUS);
    energy = numbers.column(DeliveryField.ENERGY);
    reward = numbers.column(DeliveryField.REWARD);
    ids = ids();
    checkOrder();
    rows.throwProblems();
  }

  public WrittenInstance written() throws BadInput {
    Rows.Setting fleet = required("drones", "N");
    BigDecimal drones = Numbers.setting(fleet);
    if (Scale.decimalsOf(drones) > 0
        || drones.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      throw fleet.error("a whole number up to " + Integer.MAX_VALUE);
    }
    Rows.Setting capacity = required("battery", "ENERGY");
    BigDecimal battery = Numbers.setting(capacity);
    if (!Scale.fits(battery, 0)) {
      throw capacity.error("within the limit of 2^63 - 1");
    }
    Rows.Setting gap = rows.settings.get("turnaround");
    String unit = timeUnit();
    BigDecimal turnaround = gap == null ? BigDecimal.ZERO : Times.turnaround(gap, kind, unit);
    Scale energyScale = Scale.of(rows, DeliveryField.ENERGY, energy, battery);
    Scale rewardScale = Scale.of(rows, DeliveryField.REWARD, reward, BigDecimal.ZERO);
    Instance.Builder builder =
        Instance.builder()
            .name(rows.settings.getOrDefault("name", new Rows.Setting("", "")).text())
            .drones(drones.intValueExact());
    long[][] times = times(turnaround, builder);
    long room = energyScale.down(battery);
    for (int row = 0; row < ids.length; row++) {
      // Rounding must not push a delivery that just fits over the battery.
      long cost =
          energy[row].compareTo(battery) <= 0
              ? Math.min(room, energyScale.up(energy[row]))
              : energyScale.up(energy[row]);
      builder.add(
          Delivery.named(ids[row])
              .between(times[0][row], times[1][row])
              .energy(cost)
              .reward(rewardScale.down(reward[row])));
    }
    Instance instance = builder.battery(room).build();
    Optional<Rounding> rounding =
        energyScale.exact() && rewardScale.exact()
            ? Optional.empty()
            : Optional.of(
                new Rounding(instance, energyScale, rewardScale, battery, energy, reward));
    if (rounding.isPresent()) {
      rows.warnings.add(
          rows.source.name()
              + ": too many digits to count exactly, so "
              + (energyScale.exact()
                  ? ""
                  : "energies are rounded up to "
                      + energyScale.decimals()
                      + " decimals"
                      + (rewardScale.exact() ? "" : " and "))
              + (rewardScale.exact()
                  ? ""
                  : "rewards are rounded down to " + rewardScale.decimals() + " decimals")
              + "; every schedule stays feasible, and the bound allows for the rounding");
    }
    if (ids.length > 2
        && Stream.of(launch, rendezvous, energy, reward).allMatch(Assembly::endsWithTotal)) {
      rows.warnings.add(
          rows.source.name()
              + ", line "
              + rows.line(ids.length - 1)
              + ": this row adds up the others, but is read as a delivery; remove it if it is a row"
              + " of totals");
    }
    if (ids.length == 0) {
      rows.warnings.add(rows.source.name() + ": there are no deliveries");
    } else if (instance.deliveries().stream().allMatch(delivery -> delivery.energy() > room)) {
      rows.warnings.add(
          rows.source.name()
              + ": no delivery fits the battery of "
              + battery.toPlainString()
              + "; are the energies in the same unit?");
    }
    WrittenTimes written =
        new WrittenTimes(
            rows.column(DeliveryField.LAUNCH),
            rows.column(DeliveryField.RENDEZVOUS),
            kind,
            seconds(launch),
            seconds(rendezvous));
    return new WrittenInstance(
        instance, rows.warnings, energyScale, rewardScale, written, rounding);
  }

  private static boolean endsWithTotal(BigDecimal[] values) {
    BigDecimal rest = values[values.length - 1];
    for (int row = 0; row < values.length - 1 && rest.signum() >= 0; row++) {
      rest = rest.subtract(values[row]);
    }
    return rest.signum() == 0;
  }

  private static double[] seconds(BigDecimal[] times) {
    return Arrays.stream(times).mapToDouble(BigDecimal::doubleValue).toArray();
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

  private String timeUnit() throws BadInput {
    String first = Headers.timeUnit(rows.column(DeliveryField.LAUNCH).header);
    String second = Headers.timeUnit(rows.column(DeliveryField.RENDEZVOUS).header);
    if (kind == Times.Kind.NUMBER
        && !first.isEmpty()
        && !second.isEmpty()
        && !first.equals(second)) {
      throw rows.source.error(
          "the launch is in "
              + first
              + " but the rendezvous in "
              + second
              + "; use one unit for both");
    }
    return first.isEmpty() ? second : first;
  }

  /**
   * Only the order of the times matters, so where scaling would overflow, their ranks serve
   * exactly.
   */
  private long[][] times(BigDecimal turnaround, Instance.Builder builder) {
    int decimals =
        Ints.max(
            Scale.decimalsOf(launch), Scale.decimalsOf(rendezvous), Scale.decimalsOf(turnaround));
    if (Scale.fits(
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

  private String[] ids() {
    Cells cells = rows.column(DeliveryField.ID);
    String[] found = new String[rows.size()];
    Map<String, Integer> firstRow = Maps.newHashMapWithExpectedSize(found.length);
    for (int row = 0; row < found.length; row++) {
      found[row] = cells.header.isEmpty() ? String.valueOf(row + 1) : cells.get(row);
      Integer earlier = firstRow.putIfAbsent(found[row], row);
      if (found[row].isEmpty()) {
        rows.reject(row, DeliveryField.ID, "expected an id, as in the other rows");
      } else if (earlier != null) {
        rows.reject(
            row,
            DeliveryField.ID,
            "duplicate id, first used on line " + rows.line(earlier) + "; expected each id once");
      }
    }
    return found;
  }

  private void checkOrder() {
    for (int row = 0; row < launch.length; row++) {
      int order = rendezvous[row].compareTo(launch[row]);
      if (order <= 0 && !rows.isBad(row)) {
        rows.reject(
            row,
            DeliveryField.RENDEZVOUS,
            "expected a rendezvous after the launch at "
                + Text.quote(rows.column(DeliveryField.LAUNCH).get(row))
                + (kind == Times.Kind.CLOCK && order < 0
                    ? "; if the flight crosses midnight, add dates or count on past 24:00, as in"
                        + " 24:15"
                    : ""));
      }
    }
  }
}
