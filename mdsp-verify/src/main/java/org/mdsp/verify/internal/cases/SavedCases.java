package org.mdsp.verify.internal.cases;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Ordering;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.verify.internal.json.JsonFields;
import org.mdsp.verify.internal.json.JsonText;
import org.mdsp.verify.internal.json.Refusal;

/**
 * A folder of instances, one in each JSON file of format 1. This reads only what it writes, which
 * is whole numbers under their plain keys; {@code mdsp-io} reads every other spelling.
 */
public final class SavedCases {
  private static final ImmutableSet<String> KEYS =
      ImmutableSet.of("version", "name", "drones", "battery", "turnaround", "deliveries");
  private static final ImmutableSet<String> DELIVERY_KEYS =
      ImmutableSet.of("id", "launch", "rendezvous", "energy", "reward");
  private static final long MOST_BYTES = 200 << 20;

  private SavedCases() {}

  /** Writes the whole instance or nothing, under a name that is not yet taken. */
  public static Path save(Instance instance, Path folder, String stem) throws IOException {
    Files.createDirectories(folder);
    Path partial = folder.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      Files.writeString(partial, json(instance));
      for (int copy = 1; ; copy++) {
        try {
          return Files.move(
              partial, folder.resolve(stem + (copy == 1 ? "" : "-" + copy) + ".json"));
        } catch (FileAlreadyExistsException taken) {
          // The next number may be free.
        }
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static String json(Instance instance) {
    String deliveries =
        instance.deliveries().stream()
            .map(
                d ->
                    "\n  {\"id\": %s, \"launch\": %s, \"rendezvous\": %s, \"energy\": %s, \"reward\": %s}"
                        .formatted(
                            JsonText.quote(d.id()),
                            d.launch(),
                            d.rendezvous(),
                            d.energy(),
                            d.reward()))
            .collect(joining(","));
    return "{\"version\": 1, \"name\": %s, \"drones\": %s, \"battery\": %s, \"turnaround\": %s, \"deliveries\": [%s]}\n"
        .formatted(
            JsonText.quote(instance.name()),
            instance.drones(),
            instance.battery(),
            instance.turnaround(),
            deliveries);
  }

  /**
   * The instances of the folder's JSON files, each named after its file, in the order of the names.
   */
  public static List<Instance> load(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + ": there is no such folder");
    }
    List<Instance> instances = new ArrayList<>();
    for (Path file : Ordering.natural().sortedCopy(MoreFiles.listFiles(folder))) {
      if (MoreFiles.getFileExtension(file).equalsIgnoreCase("json")) {
        instances.add(read(file));
      }
    }
    if (instances.isEmpty()) {
      throw new IOException(folder + ": the folder holds no .json file");
    }
    return instances;
  }

  private static Instance read(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
      throw new IOException(file + ": it is not a plain file of at most 200 MB");
    }
    try {
      String text = CharMatcher.is('\uFEFF').trimLeadingFrom(Files.readString(file));
      return instance(new JsonFields(JsonText.parse(text, "an instance", MOST_BYTES)))
          .name(MoreFiles.getNameWithoutExtension(file))
          .build();
    } catch (CharacterCodingException e) {
      throw new IOException(file + ": it is not UTF-8", e);
    } catch (Refusal | IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private static Instance.Builder instance(JsonFields json) throws Refusal {
    if (json.has("version") && json.whole("version") != 1) {
      throw new Refusal("version " + json.whole("version") + " is not one that this release reads");
    }
    json.allowOnly(KEYS);
    checkArgument(json.whole("drones") <= Integer.MAX_VALUE, "\"drones\" is too large");
    Instance.Builder builder =
        Instance.builder()
            .drones((int) json.whole("drones"))
            .battery(json.whole("battery"))
            .turnaround(json.has("turnaround") ? json.whole("turnaround") : 0);
    int number = 0;
    for (Object each : JsonFields.list(json.fields().get("deliveries"), "deliveries")) {
      number++;
      try {
        builder.add(delivery(JsonFields.of(each, "deliveries")));
      } catch (Refusal e) {
        throw new Refusal("delivery " + number + ": " + e.getMessage());
      }
    }
    return builder;
  }

  private static Delivery delivery(JsonFields json) throws Refusal {
    json.allowOnly(DELIVERY_KEYS);
    return Delivery.named(json.text("id"))
        .between(json.whole("launch"), json.whole("rendezvous"))
        .energy(json.whole("energy"))
        .reward(json.whole("reward"));
  }
}
