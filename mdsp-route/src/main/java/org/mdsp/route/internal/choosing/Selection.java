package org.mdsp.route.internal.choosing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.deliveries.Assembly;
import org.mdsp.io.internal.deliveries.DeliveryField;
import org.mdsp.io.internal.deliveries.NoFlight;
import org.mdsp.io.internal.deliveries.WrittenInstance;
import org.mdsp.io.internal.tables.Choices;
import org.mdsp.io.internal.tables.Json;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.Tables;
import org.mdsp.model.Schedule;
import org.mdsp.route.internal.world.Brief;
import org.mdsp.route.internal.world.Flight;
import org.mdsp.route.internal.world.Order;

/** One flight for each order that can have any, and the instance that those make. */
public final class Selection {
  public final Brief brief;

  /** By the orders' ids, in the orders' sequence. */
  public final ImmutableMap<String, Flight> flights;

  /** Read back from {@link #writeInstance}, so that it is what any other command will see. */
  public final WrittenInstance file;

  Selection(Brief brief, List<Flight> flights) {
    this.brief = brief;
    this.flights = Maps.uniqueIndex(flights, flight -> flight.order().id());
    try {
      StringBuilder json = new StringBuilder();
      writeInstance(json);
      Source source = new Source("the orders", ByteSource.wrap(json.toString().getBytes(UTF_8)));
      file =
          new Assembly(Tables.read(source, DeliveryField.LAYOUT, Choices.NONE))
              .written()
              .respelt(brief.route().clock.kind(), brief.route().clock::spell);
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Writes an instance file in seconds and Wh. */
  public void writeInstance(Appendable out) throws IOException {
    out.append(
        "{\"version\": "
            + Json.FORMAT_VERSION
            + ", \"drones\": "
            + brief.drones()
            + ", \"battery\": "
            + Text.number(brief.battery())
            + ", \"turnaround\": "
            + Text.number(brief.turnaround())
            + ", \"deliveries\": ");
    Text.jsonList(
        out,
        flights.values().asList(),
        flight ->
            Text.jsonObject(
                "id",
                Text.json(flight.order().id()),
                "launch",
                flight.launch(),
                "rendezvous",
                flight.rendezvous(),
                "energy",
                Text.number(flight.energy()),
                "reward",
                Text.number(flight.order().reward())));
    out.append("}\n");
  }

  public Flight flight(String id) {
    return requireNonNull(flights.get(id));
  }

  /** The reason for each order that a schedule leaves out, by id, in the orders' sequence. */
  public Map<String, String> unserved(Schedule schedule) {
    Map<String, String> left = file.unserved(schedule);
    Map<String, String> reasons = new LinkedHashMap<>();
    for (Order order : brief.orders()) {
      String reason =
          flights.containsKey(order.id())
              ? left.get(order.id())
              : (brief.aircraft().canLift(order) ? NoFlight.UNREACHABLE : NoFlight.TOO_HEAVY)
                  .reason();
      if (reason != null) {
        reasons.put(order.id(), reason);
      }
    }
    return reasons;
  }
}
