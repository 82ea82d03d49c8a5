package org.mdsp.route.internal.reading.plans;

import com.google.common.math.DoubleMath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mdsp.io.internal.deliveries.DeliveryField;
import org.mdsp.io.internal.deliveries.Ids;
import org.mdsp.io.internal.deliveries.PlanTable;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Records;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.TableSchema;
import org.mdsp.io.internal.tables.Tables;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.internal.checking.StatedFlight;
import org.mdsp.route.internal.checking.StatedPlan;
import org.mdsp.route.internal.reading.columns.RouteTimes;
import org.mdsp.route.internal.world.DayLimits;
import org.mdsp.route.internal.world.TimeWindow;
import org.mdsp.route.internal.world.Trajectory;

/** Reads the flights of a plan from a table, as mdsp writes it and a dispatcher edits it. */
final class PlanTableInput {
  private enum FlightField implements Field {
    ID,
    DRONE,
    BATTERY,
    LAUNCH,
    RENDEZVOUS;

    @Override
    public boolean isRequired(Set<Field> present) {
      return this != BATTERY;
    }

    @Override
    public int rank(Header header) {
      return switch (this) {
        case ID -> Ids.rank(header);
        case DRONE -> header.rank(PlanTable.DRONE_HEADERS);
        case BATTERY -> header.rank("battery batteryid batteryno batterynumber");
        case LAUNCH -> DeliveryField.LAUNCH.rank(header);
        case RENDEZVOUS -> DeliveryField.RENDEZVOUS.rank(header);
      };
    }
  }

  private static final TableSchema LAYOUT =
      new TableSchema(
          "order", "orders", 2 * DayLimits.ORDERS, List.of(FlightField.values()), List.of());

  private PlanTableInput() {}

  static StatedPlan read(Source source, Day day, List<String> warnings) throws IOException {
    Rows rows = Tables.read(source, LAYOUT, ReadSettings.NONE);
    int[] flown =
        IntStream.range(0, rows.size())
            .filter(row -> PlanTable.number(rows, row, FlightField.DRONE) > 0)
            .toArray();
    // An order without a drone may have any times, or none.
    for (Field field : List.of(FlightField.LAUNCH, FlightField.RENDEZVOUS)) {
      rows.replace(
          field,
          rows.column(field).header,
          row -> Arrays.binarySearch(flown, row) >= 0 ? rows.cell(row, field) : Records.Cell.EMPTY);
    }
    List<TimeWindow> times =
        new RouteTimes(rows, Trajectory.of(day), FlightField.LAUNCH, FlightField.RENDEZVOUS)
            .read(Optional.empty(), false);
    UnaryOperator<String> ids =
        PlanTable.idsBySpelling(day.orders().stream().map(Order::id).toList());
    List<StatedFlight> flights = new ArrayList<>();
    for (int row : flown) {
      int drone = PlanTable.number(rows, row, FlightField.DRONE);
      int battery =
          rows.has(FlightField.BATTERY) ? PlanTable.number(rows, row, FlightField.BATTERY) : 0;
      flights.add(
          StatedFlight.bare(
              ids.apply(rows.column(FlightField.ID).get(row)),
              drone,
              battery == 0 ? drone : battery,
              second(rows, row, FlightField.LAUNCH, times.get(row).opens()),
              second(rows, row, FlightField.RENDEZVOUS, times.get(row).closes())));
    }
    rows.throwProblems();
    warnings.addAll(rows.warnings);
    return StatedPlan.of(flights);
  }

  private static long second(Rows rows, int row, Field field, double time) {
    if (!DoubleMath.isMathematicalInteger(time)) {
      rows.reject(row, field, "expected a time in whole seconds, since the order has a drone");
    }
    return (long) time;
  }
}
