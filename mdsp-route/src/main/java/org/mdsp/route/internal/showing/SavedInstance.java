package org.mdsp.route.internal.showing;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.mdsp.io.internal.deliveries.DecimalDeliveries;
import org.mdsp.io.internal.deliveries.WrittenInstance;
import org.mdsp.io.internal.writing.JsonObject;
import org.mdsp.io.internal.writing.JsonValue;
import org.mdsp.model.Certificate;
import org.mdsp.model.Delivery;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.route.Day;
import org.mdsp.route.Flight;
import org.mdsp.route.internal.world.DayCertificate;
import org.mdsp.route.internal.world.Fleet;
import org.mdsp.route.internal.world.Solution;
import org.mdsp.route.internal.world.Trajectory;

/**
 * A plan's flights as an instance of the paper's problem. An order that is not flown has its
 * cheapest.
 */
public final class SavedInstance {
  private final Solution plan;

  /** One flight for each order that has any, in input order. */
  private final List<Flight> flights;

  public final WrittenInstance written;

  public SavedInstance(Solution plan) {
    this.plan = plan;
    Day day = plan.day();
    flights = OrderRow.of(plan).stream().flatMap(row -> row.considered().stream()).toList();
    written =
        new DecimalDeliveries(
                flights.stream().map(flight -> flight.order().id()).toArray(String[]::new),
                column(flight -> BigDecimal.valueOf(flight.launch())),
                column(flight -> BigDecimal.valueOf(flight.rendezvous())),
                column(Flight::energy),
                column(flight -> flight.order().reward()))
            .written(
                day.drones(),
                Fleet.of(day).fullEnergy(),
                Fleet.of(day).turnaround(),
                Trajectory.of(day).clock.kind(),
                Trajectory.of(day).clock::spell);
  }

  private BigDecimal[] column(Function<Flight, BigDecimal> value) {
    return flights.stream().map(value).toArray(BigDecimal[]::new);
  }

  /** The plan and its bound in the instance's whole units. */
  public Result result() {
    Map<String, Delivery> byId = Maps.uniqueIndex(written.instance().deliveries(), Delivery::id);
    Schedule schedule =
        Schedule.of(
            Lists.transform(
                plan.byDrone(),
                drone ->
                    Lists.transform(
                        drone, flight -> requireNonNull(byId.get(flight.order().id())))));
    boolean met = plan.bound().compareTo(plan.reward()) == 0;
    long bound = met ? schedule.reward() : written.rewardScale.up(plan.bound());
    Result.Builder result =
        Result.builder(written.instance(), schedule)
            .algorithm(PlanJson.ALGORITHM)
            .upperBound(bound)
            .guarantee(Ratio.of(PlanJson.guarantee(plan)))
            .stopped(plan.stopped())
            .elapsed(plan.elapsed());
    if (written.relaxation().isEmpty() && plan.certificate().padPrices().isEmpty()) {
      DayCertificate certificate = plan.certificate();
      result.certificate(
          Certificate.of(
              bound,
              Maps.transformValues(
                  certificate.prices(), price -> price.movePointRight(written.rewardDecimals())),
              certificate
                  .energyPrice()
                  .movePointRight(written.rewardDecimals() - written.energyDecimals())));
    }
    return result.build();
  }

  /** Writes an instance file in seconds and Wh. */
  public void write(Appendable out) throws IOException {
    Day day = plan.day();
    JsonObject.versioned()
        .put("drones", day.drones())
        .put("battery", Fleet.of(day).fullEnergy())
        .put("turnaround", Fleet.of(day).turnaround())
        .put(
            "deliveries",
            JsonValue.lines(
                flights,
                flight ->
                    new JsonObject()
                        .put("id", flight.order().id())
                        .put("launch", flight.launch())
                        .put("rendezvous", flight.rendezvous())
                        .put("energy", flight.energy())
                        .put("reward", flight.order().reward())))
        .writeDocument(out);
  }
}
