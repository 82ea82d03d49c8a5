package org.mdsp.route.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.route.Conditions;
import org.mdsp.route.Day;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Present;
import org.mdsp.route.internal.world.Scenarios;
import org.mdsp.route.internal.world.Trajectory;

/** What the checker knows of the truck. An estimate that is too high would hide a flight. */
class TruckTest {
  @Property(seed = "1", tries = 40)
  void estimatesAreJustBelowTheGeodesicAndSkipNoMeeting(@ForAll long seed) {
    Conditions wind =
        Conditions.ideal().withWind(Math.floorMod(seed, 3) * 6, Math.floorMod(seed, 360));
    Day day = Scenarios.random(seed, 1).toBuilder().conditions(wind).build();
    Travel travel = new Travel(day, day.orders().get(0).place().orElseThrow());
    TruckPath truck = new TruckPath(day);
    assertThat(truck.seconds).isEqualTo(601);
    double[] back =
        Arrays.stream(truck.places)
            .mapToDouble(at -> travel.seconds(Travel.Way.BACK, at))
            .toArray();

    for (int second = 0; second < truck.seconds; second++) {
      for (Travel.Way way : Travel.Way.values()) {
        double exact = travel.seconds(way, truck.places[second]);
        assertThat(travel.secondsAtLeast(way, truck.points[second])).isBetween(exact - 0.01, exact);
      }
      // The drone leaves the customer at second 0.
      double late = back[second] - second;
      int next = late > 0 ? truck.nextChance(second, late) : second + 1;
      assertThat(next).isGreaterThan(second);
      for (int skipped = second + 1; skipped < next; skipped++) {
        assertThat(back[skipped]).isGreaterThan(skipped);
      }
    }
  }

  /**
   * The truck stands from 1,100 to 1,200 and from 1,500 to 1,600. From 1,300 to 1,400 it is lost.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false| 990|10 s before the route starts
          false|1707|7 s after the route ends
          false|1300|
          false|1301|in a gap of the route, 1 s too late
          false|1350|in a gap of the route, 50 s too late
          false|1399|in a gap of the route, 1 s too early
          false|1400|
          true |1000|while the truck moves, 100 s too early
          true |1100|
          true |1200|
          true |1201|while the truck moves, 1 s too late
          true |1300|while the truck moves, 100 s too late
          true |1400|while the truck moves, 100 s too early
          true |1700|while the truck moves, 100 s too late
          """)
  void aTimeWithoutAMeetingSaysHowFarTheNearestIs(boolean stopsOnly, long time, String why) {
    Day day =
        Scenarios.of(
            List.of(),
            Stream.of(0, 1, 1, 2, 3, 4, 4, 5).map(k -> Place.of(50, 0.01 * k)).toList(),
            new double[] {1000, 1100, 1200, 1300, 1400, 1500, 1600, 1700},
            List.of(new Trajectory.Gap(1300, 1400)),
            stopsOnly);
    assertThat(
            MeetingTimes.ofLaunches(day, Present.MORNING)
                .objection(time)
                .map(MeetingTimes.Objection::words)
                .orElse(null))
        .isEqualTo(why);
  }
}
