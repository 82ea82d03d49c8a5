package org.mdsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;
import org.mdsp.testing.Cases;

/** Reads text as a file named list, with two drones and a battery of 2,000. */
final class Reading {
  static final String HEADER = "id,launch,rendezvous,energy,reward\n";
  static final InstanceReader READER = new InstanceReader().withDrones(2).withBattery("2000");

  private Reading() {}

  static InstanceFile read(InstanceReader reader, byte[] bytes) throws IOException {
    return reader.read(new ByteArrayInputStream(bytes), "list");
  }

  static InstanceFile read(InstanceReader reader, String text) throws IOException {
    return read(reader, text.getBytes(UTF_8));
  }

  static InstanceFile read(String text) throws IOException {
    return read(READER, text);
  }

  static String refusal(InstanceReader reader, byte[] bytes) {
    return assertThrows(InputException.class, () -> read(reader, bytes)).getMessage();
  }

  static String refusal(String text) {
    return refusal(READER, text.getBytes(UTF_8));
  }

  static String written(ResultFormat format, InstanceFile file, Result result) throws IOException {
    StringBuilder out = new StringBuilder();
    format.write(file, result, out);
    return out.toString();
  }

  /** Each drone in turn takes what fits, in input order. */
  static Result firstFit(Instance instance, Limits unused) {
    List<Delivery> left = new ArrayList<>(instance.deliveries());
    List<List<Delivery>> drones = new ArrayList<>();
    while (drones.size() < instance.drones()) {
      List<Delivery> drone = new ArrayList<>();
      for (Delivery next : left) {
        if (Cases.fitsOneDrone(instance, Stream.concat(drone.stream(), Stream.of(next)).toList())) {
          drone.add(next);
        }
      }
      left.removeAll(drone);
      drones.add(drone);
    }
    return Result.builder(instance, Schedule.of(drones))
        .algorithm("first-fit")
        .guarantee(Ratio.of(2, 3))
        .build();
  }
}
