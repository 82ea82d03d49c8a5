package org.mdsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
  @TempDir Path folder;

  private static Mdsp plan(Object... flags) {
    return Mdsp.run(
        Stream.concat(
                Stream.of(
                    "plan",
                    "../examples/orders.csv",
                    "--route",
                    "../examples/truck.csv",
                    "--drones",
                    3),
                Arrays.stream(flags))
            .toArray());
  }

  @Test
  void whatItSavesPassesCheck() throws IOException {
    Path instance = folder.resolve("day.json");
    Path result = folder.resolve("plan.json");
    plan("--save-instance", instance, "-o", result, "--report", folder.resolve("plan.html"))
        .exits(0);
    assertThat(Mdsp.run("check", instance, result).exits(0).out()).contains("It is optimal");
    assertThat(folder.resolve("plan.html")).content().contains("class=\"map", "not modelled");
    JsonNode flight = new ObjectMapper().readTree(result.toFile()).at("/flights/0");
    assertThat(flight.fieldNames())
        .toIterable()
        .containsExactly(
            "id",
            "drone",
            "launch",
            "rendezvous",
            "launchTime",
            "rendezvousTime",
            "energy",
            "launchPlace",
            "orderPlace",
            "rendezvousPlace");
    assertThat(LocalTime.parse(flight.get("launchTime").asText()).toSecondOfDay())
        .isEqualTo(flight.get("launch").asInt());
  }

  @Test
  void theFlagsReachTheReader() {
    assertThat(
            plan(
                    "--battery",
                    "2kWh",
                    "--start",
                    "2026-03-14 14:00",
                    "--column",
                    "reward=weight (kg)")
                .exits(0)
                .out())
        .contains("battery 2000 Wh, route from 2026-03-14 14:00:00", "reward from \"weight (kg)\"");
    assertThat(plan("--start", "soon").exits(2).err()).contains("--start: \"soon\" is not a time");
    assertThat(plan("--truck-speed", "NaN").exits(2).err()).contains("speed must be above 0");
    assertThat(plan("--save-instance", "../examples/truck.csv").exits(2).err())
        .contains("will not write over the input");
  }
}
