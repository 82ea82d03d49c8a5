package org.mdsp.io;

import java.io.IOException;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.Json;
import org.mdsp.model.Instance;

/** Writes an instance as JSON, in its own whole units. */
public final class InstanceWriter {
  private InstanceWriter() {}

  /** Writes the instance, one delivery a line. */
  public static void write(Instance instance, Appendable out) throws IOException {
    out.append(
        "{\"version\": "
            + Json.FORMAT_VERSION
            + (instance.name().isEmpty() ? "" : ", \"name\": " + Text.json(instance.name()))
            + ", \"drones\": "
            + instance.drones()
            + ", \"battery\": "
            + instance.battery()
            + ", \"turnaround\": "
            + instance.turnaround()
            + ", \"deliveries\": ");
    Text.jsonList(
        out,
        instance.deliveries(),
        d ->
            "{\"id\": "
                + Text.json(d.id())
                + ", \"launch\": "
                + d.launch()
                + ", \"rendezvous\": "
                + d.rendezvous()
                + ", \"energy\": "
                + d.energy()
                + ", \"reward\": "
                + d.reward()
                + "}");
    out.append("}\n");
  }
}
