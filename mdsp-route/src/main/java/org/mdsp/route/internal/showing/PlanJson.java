package org.mdsp.route.internal.showing;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.mdsp.io.internal.writing.DroneLoad;
import org.mdsp.io.internal.writing.JsonObject;
import org.mdsp.io.internal.writing.JsonValue;
import org.mdsp.route.Flight;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Clock;
import org.mdsp.route.internal.world.DayCertificate;
import org.mdsp.route.internal.world.Solution;
import org.mdsp.route.internal.world.Trajectory;
import org.mdsp.route.internal.world.Unserved;

/** Writes a planned day as a result with its flights. */
public final class PlanJson {
  static final String ALGORITHM = "auto";

  private PlanJson() {}

  public static void write(Solution plan, Appendable out) throws IOException {
    Set<String> swaps = plan.swaps();
    JsonObject json =
        JsonObject.versioned()
            .put("algorithm", ALGORITHM)
            .put("status", PlanWords.status(plan))
            .put("scope", "day")
            .breakLine()
            .put("reward", plan.reward())
            .put("upperBound", plan.bound())
            .put("gap", PlanWords.gap(plan))
            .put("guarantee", guarantee(plan))
            .put("seconds", JsonValue.seconds(plan.elapsed()))
            .put("stopped", plan.stopped())
            .breakLine()
            .put("allowsFor", Allowances.of(plan.day()))
            .breakLine()
            .put("drones", JsonValue.lines(plan.byDrone(), PlanJson::drone))
            .breakLine()
            .put("unserved", JsonValue.lines(plan.unserved(), PlanJson::unserved))
            .breakLine()
            .put("certificate", certificate(plan.certificate()))
            .breakLine()
            .put(
                "flights",
                JsonValue.lines(
                    plan.flights(),
                    flight -> flight(flight, Trajectory.of(plan.day()).clock, swaps)));
    if (!plan.requiredLeft().isEmpty()) {
      json.breakLine()
          .put(
              "required",
              new JsonObject()
                  .put(
                      "left",
                      JsonValue.list(plan.requiredLeft(), order -> JsonValue.text(order.id())))
                  .put("unavoidable", plan.mustLeaveRequired())
                  .put("certificate", certificate(plan.requiredCertificate())));
    }
    json.writeDocument(out);
  }

  /** The share of the best possible reward that the plan is sure to earn, rounded down. */
  static BigDecimal guarantee(Solution plan) {
    return plan.bound().signum() == 0
        ? BigDecimal.ONE
        : plan.reward().divide(plan.bound(), 6, RoundingMode.FLOOR);
  }

  private static JsonValue drone(List<Flight> flights) {
    return new DroneLoad(
            flights.get(0).drone(),
            Lists.transform(flights, flight -> flight.order().id()),
            Solution.energyOf(flights),
            Solution.rewardOf(flights))
        .json();
  }

  private static JsonValue unserved(Unserved left) {
    return new JsonObject()
        .put("id", left.order().id())
        .put("reason", Unserved.label(left.reason()))
        .put("explanation", left.explanation());
  }

  private static JsonValue certificate(DayCertificate certificate) {
    JsonObject json =
        new JsonObject()
            .put("bound", certificate.bound())
            .put("energyPrice", certificate.energyPrice())
            .put("prices", JsonObject.lines(certificate.prices(), JsonValue::number));
    return certificate.padPrices().isEmpty()
        ? json
        : json.put(
            "padPrices",
            JsonValue.lines(
                certificate.padPrices(),
                block ->
                    new JsonObject()
                        .put("from", block.from())
                        .put("to", block.to())
                        .put("price", block.price())));
  }

  private static JsonValue flight(Flight flight, Clock clock, Set<String> swaps) {
    return new JsonObject()
        .put("id", flight.order().id())
        .put("drone", flight.drone())
        .put("launch", flight.launch())
        .put("rendezvous", flight.rendezvous())
        .put("launchTime", clock.spell(flight.launch()))
        .put("rendezvousTime", clock.spell(flight.rendezvous()))
        .put("energy", flight.energy())
        .put("launchPlace", place(flight.launchPlace()))
        .put("orderPlace", place(flight.order().place().orElseThrow()))
        .put("rendezvousPlace", place(flight.rendezvousPlace()))
        .put("battery", flight.battery())
        .put("swap", swaps.contains(flight.order().id()))
        .put("handover", flight.handover())
        .put("handoverTime", clock.spell(flight.handover()));
  }

  private static JsonValue place(Place place) {
    return new JsonObject()
        .put("latitude", degrees(place.latitude()))
        .put("longitude", degrees(place.longitude()));
  }

  /** It keeps its trailing zeros, so that a program never takes it for a whole number. */
  static JsonValue degrees(double degrees) {
    return out -> out.append(PlanWords.degrees(degrees));
  }
}
