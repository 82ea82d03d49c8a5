package org.mdsp.route.internal.reading.plans;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.Tables;
import org.mdsp.io.internal.values.Scale;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.checking.StatedFlight;
import org.mdsp.route.internal.checking.StatedPlan;
import org.mdsp.route.internal.reading.formats.JsonTree;
import org.mdsp.route.internal.world.DayCertificate;

/** Reads a stored plan of a day from JSON. */
public record PlanInput(Source source) {
  /** No route reaches this second, and sums of such times cannot overflow. */
  static final long LATEST = 1_000_000_000_000L;

  /** Reads JSON or a table, which it tells apart by their content. */
  public static StatedPlan read(Source source, Day day, List<String> warnings) throws BadInput {
    return source.guarded(
        () ->
            Tables.isJson(source, Tables.head(source, ReadSettings.NONE))
                ? new PlanInput(source)
                    .plan(JsonTree.read(source, source.charset(Optional.empty(), warnings)))
                : PlanTableInput.read(source, day, warnings));
  }

  private StatedPlan plan(JsonTree root) throws BadInput {
    root.checkVersion(source);
    if (root.get("flights").isNull()) {
      throw source.error("has no \"flights\"; give a plan that mdsp plan wrote as JSON or CSV");
    }
    JsonTree required = root.get("required");
    return new StatedPlan(
        each(root, "flights", this::flight).orElseThrow(),
        number(root, "reward"),
        each(root, "drones", this::drone),
        each(
            root,
            "unserved",
            left ->
                Map.entry(
                    left.members().isEmpty() ? left.text() : left.get("id").text(),
                    left.get("reason").text())),
        bound(root),
        required.get("unavoidable").text().equals("true")
            ? Optional.of(certificate(required.get("certificate")))
            : Optional.empty());
  }

  private StatedPlan.Bound bound(JsonTree root) throws BadInput {
    JsonTree status = root.get("status");
    if (!status.text().matches("|optimal|feasible")) {
      throw source.error(
          status.line(),
          "the status is " + Text.quote(status.text()) + "; expected optimal or feasible");
    }
    boolean claims =
        status.text().equals("optimal")
            || Stream.of("upperBound", "gap", "guarantee", "certificate")
                .anyMatch(key -> !root.get(key).isNull());
    return new StatedPlan.Bound(
        !claims || root.get("scope").text().equals("day"),
        status.text().equals("optimal"),
        number(root, "upperBound"),
        number(root, "gap"),
        number(root, "guarantee"),
        root.get("certificate").isNull()
            ? Optional.empty()
            : Optional.of(certificate(root.get("certificate"))));
  }

  private DayCertificate certificate(JsonTree certificate) throws BadInput {
    Map<String, BigDecimal> prices = new LinkedHashMap<>();
    for (Map.Entry<String, JsonTree> price : certificate.get("prices").members().entrySet()) {
      prices.put(price.getKey(), price.getValue().decimal(source, price.getKey()));
    }
    return new DayCertificate(
        certificate.get("bound").decimal(source, "bound"),
        prices,
        number(certificate, "energyPrice").orElse(BigDecimal.ZERO),
        each(certificate, "padPrices", this::padPrice).orElse(List.of()));
  }

  private DayCertificate.PadPrice padPrice(JsonTree block) throws BadInput {
    return new DayCertificate.PadPrice(
        whole(block, "from", -LATEST, LATEST),
        whole(block, "to", -LATEST, LATEST),
        block.get("price").decimal(source, "price"));
  }

  private StatedFlight flight(JsonTree flight) throws BadInput {
    Map<String, String> times = new HashMap<>();
    for (String key : List.of("launchTime", "handoverTime", "rendezvousTime")) {
      if (!flight.get(key).isNull()) {
        times.put(key, flight.get(key).text());
      }
    }
    Map<String, Place> places = new HashMap<>();
    for (String key : List.of("launchPlace", "orderPlace", "rendezvousPlace")) {
      JsonTree place = flight.get(key);
      if (!place.isNull()) {
        places.put(
            key,
            place.place(
                source,
                place.get("latitude").number(source, "latitude"),
                place.get("longitude").number(source, "longitude")));
      }
    }
    int drone = (int) whole(flight, "drone", 1, Integer.MAX_VALUE);
    return new StatedFlight(
        flight.get("id").text(),
        drone,
        flight.get("battery").isNull()
            ? drone
            : (int) whole(flight, "battery", 1, Integer.MAX_VALUE),
        whole(flight, "launch", -LATEST, LATEST),
        whole(flight, "rendezvous", -LATEST, LATEST),
        number(flight, "energy"),
        number(flight, "handover"),
        times,
        places);
  }

  private StatedPlan.DroneTotals drone(JsonTree drone) throws BadInput {
    return new StatedPlan.DroneTotals(
        (int) whole(drone, "drone", 1, Integer.MAX_VALUE),
        each(drone, "deliveries", JsonTree::text).orElse(List.of()),
        number(drone, "energy"),
        number(drone, "reward"));
  }

  private interface Element<T> {
    T from(JsonTree element) throws BadInput;
  }

  private <T> Optional<List<T>> each(JsonTree object, String key, Element<T> reading)
      throws BadInput {
    if (object.get(key).isNull()) {
      return Optional.empty();
    }
    List<T> read = new ArrayList<>();
    for (JsonTree element : object.get(key).list(source, key)) {
      read.add(reading.from(element));
    }
    return Optional.of(read);
  }

  private Optional<BigDecimal> number(JsonTree object, String key) throws BadInput {
    return object.get(key).isNull()
        ? Optional.empty()
        : Optional.of(object.get(key).decimal(source, key));
  }

  private long whole(JsonTree object, String key, long least, long most) throws BadInput {
    BigDecimal number = object.get(key).decimal(source, key);
    if (Scale.decimalsOf(number) > 0
        || number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw source.error(
          object.get(key).line(),
          "expected "
              + (least == 1 ? "a whole number from 1" : "a whole second")
              + " for "
              + Text.quote(key));
    }
    return number.longValueExact();
  }
}
