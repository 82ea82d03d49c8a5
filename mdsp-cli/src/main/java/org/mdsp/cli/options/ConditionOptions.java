package org.mdsp.cli.options;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdsp.route.DayReader;
import picocli.CommandLine.Option;

/** The flags for the pad, the wind and the margins. */
final class ConditionOptions {
  @Option(
      names = "--pad-launch",
      paramLabel = "TIME",
      order = 6,
      description = "How long a drone has the truck's one pad before each launch (default: 0).")
  private @Nullable String padLaunch;

  @Option(
      names = "--pad-recovery",
      paramLabel = "TIME",
      order = 6,
      description = "How long it has the pad after each rendezvous (default: 0).")
  private @Nullable String padRecovery;

  @Option(
      names = "--wind",
      paramLabel = "SPEED@FROM",
      order = 6,
      description = "The day's wind, as in 5m/s@270, 10kt@WSW or a METAR's 27010G16KT.")
  private @Nullable String wind;

  @Option(
      names = "--wind-margin",
      paramLabel = "SPEED",
      order = 6,
      description = "The plan holds in any wind within so much of that one, as in 2m/s.")
  private @Nullable String windMargin;

  @Option(
      names = "--delay-margin",
      paramLabel = "TIME",
      order = 6,
      description = "The plan holds if the truck loses up to so much time in all, as in 5m.")
  private @Nullable String delayMargin;

  boolean isGiven() {
    return Stream.of(padLaunch, padRecovery, wind, windMargin, delayMargin)
        .anyMatch(Objects::nonNull);
  }

  DayReader applyTo(DayReader plain) {
    DayReader reader = padLaunch == null ? plain : plain.withPadLaunch(padLaunch);
    reader = padRecovery == null ? reader : reader.withPadRecovery(padRecovery);
    reader = wind == null ? reader : reader.withWind(wind);
    reader = windMargin == null ? reader : reader.withWindMargin(windMargin);
    return delayMargin == null ? reader : reader.withDelayMargin(delayMargin);
  }
}
