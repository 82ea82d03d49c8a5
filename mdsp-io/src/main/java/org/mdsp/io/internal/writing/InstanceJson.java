package org.mdsp.io.internal.writing;

import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;

/** An instance as JSON, in its own whole units and with one delivery a line. */
public final class InstanceJson {
  private InstanceJson() {}

  public static JsonObject of(Instance instance) {
    return of(instance, JsonObject.versioned());
  }

  /** The same, with the seed that a randomised program is to use. */
  public static JsonObject seeded(Instance instance, long seed) {
    return of(instance, JsonObject.versioned().put("seed", seed));
  }

  private static JsonObject of(Instance instance, JsonObject json) {
    if (!instance.name().isEmpty()) {
      json.put("name", instance.name());
    }
    return json.put("drones", instance.drones())
        .put("battery", instance.battery())
        .put("turnaround", instance.turnaround())
        .put("deliveries", JsonValue.lines(instance.deliveries(), InstanceJson::of));
  }

  private static JsonValue of(Delivery delivery) {
    return new JsonObject()
        .put("id", delivery.id())
        .put("launch", delivery.launch())
        .put("rendezvous", delivery.rendezvous())
        .put("energy", delivery.energy())
        .put("reward", delivery.reward());
  }
}
