package org.mdsp.route.internal.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.route.Place;
import org.mdsp.route.Stop;

class StopsTest {
  /** The truck drives at 11 m/s, and stands from second 100 for so many seconds. */
  @ParameterizedTest
  @CsvSource({
    "0.1, 2, 60, true",
    "1, 2, 60, true",
    "1, 2, 15, false",
    "5, 0, 10, true",
    "1, 0, 9, false",
    "20, 0, 20, false"
  })
  void aRecordingShowsAStopOnlyIfItIsLongEnoughToBeSure(
      double interval, double noiseMetres, int stands, boolean found) {
    SplittableRandom random = new SplittableRandom(1);
    double[] times =
        IntStream.range(0, (int) (300 / interval)).mapToDouble(k -> k * interval).toArray();
    List<Place> places =
        IntStream.range(0, times.length)
            .mapToObj(
                k -> {
                  double driven = Math.min(times[k], Math.max(100, times[k] - stands));
                  return Place.of(1e-4 * driven, 1e-5 * noiseMetres * random.nextGaussian());
                })
            .toList();
    List<Stop> stops = Stops.of(places, times, new Trajectory.Survey(true, List.of(), List.of()));
    assertThat(stops)
        .hasSize(found ? 1 : 0)
        .allSatisfy(
            stop -> {
              assertThat(stop.arrival()).isCloseTo(100, within(2.0));
              assertThat(stop.departure()).isCloseTo(100 + stands, within(2.0));
            });
  }
}
