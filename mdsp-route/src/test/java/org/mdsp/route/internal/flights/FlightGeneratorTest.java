package org.mdsp.route.internal.flights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mdsp.route.Aircraft;
import org.mdsp.route.Conditions;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.internal.world.Geodesy;
import org.mdsp.route.internal.world.Present;
import org.mdsp.route.internal.world.Scenarios;
import org.mdsp.route.internal.world.TimeWindow;

/**
 * The bound holds only if no flight is missed, and no optimistic flight is too dear or too late.
 */
class FlightGeneratorTest {
  private static final int START = 50;
  private static final int SECONDS = 601;

  private static boolean isLost(int second) {
    return second + START > 300 && second + START < 330;
  }

  /** For each launch second the flight that is back first, or null, by trying every second. */
  private static CandidateFlight[] byGeodesics(Day day, int order) {
    Order request = day.orders().get(order);
    Aircraft drone = day.aircraft();
    double[] out = legs(day, request, 180);
    double[] home = legs(day, request, 0);
    CandidateFlight[] flights = new CandidateFlight[SECONDS];
    for (int launch = 0; launch < SECONDS; launch++) {
      double loaded = Math.max(out[launch], request.windowStart() - START - launch);
      boolean allowed = !isLost(launch) && START + launch + loaded <= request.windowEnd();
      for (int back = SECONDS - 1; allowed && back > launch; back--) {
        if (!isLost(back) && loaded + drone.handoverSeconds() + home[back] <= back - launch) {
          double joules =
              drone.watts() * (back - launch - drone.handoverSeconds())
                  + drone.wattsPerKg() * request.weight().doubleValue() * loaded;
          flights[launch] =
              new CandidateFlight(order, launch, back + 5, (long) Math.ceil(joules / 36));
        }
      }
    }
    return flights;
  }

  /** The drone heads so many degrees off the bearing from the customer to the truck. */
  private static double[] legs(Day day, Order order, double turn) {
    double wind = day.conditions().windSpeed();
    double speed = day.aircraft().speed();
    return IntStream.range(0, SECONDS)
        .mapToObj(second -> Geodesy.between(order.place().get(), day.route().at(START + second)))
        .mapToDouble(
            line -> {
              double offWind = Math.toRadians(line.azi1 + turn - day.conditions().windFrom());
              double crab = Math.asin(wind * Math.sin(offWind) / speed);
              double ground = speed * Math.cos(crab) - wind * Math.cos(offWind);
              return day.aircraft().verticalSeconds() + line.s12 / ground;
            })
        .toArray();
  }

  @Property(seed = "1", tries = 30)
  void everyFlightIsExactAndNoneBeatsTheOptimisticOne(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Conditions wind =
        Conditions.ideal().withWind(Math.max(0, random.nextDouble(-6, 12)), random.nextDouble(360));
    Day day = Scenarios.random(seed, 2).toBuilder().conditions(wind).build();
    for (int order = 0; order < 2; order++) {
      FlightGenerator generator =
          new FlightGenerator(
              day,
              new TruckPositions(day, Present.MORNING),
              order,
              List.of(new WindowRule(TimeWindow.of(day.orders().get(order)), 0)));
      CandidateFlight[] expected = byGeodesics(day, order);
      assertThat(IntStream.range(0, SECONDS).mapToObj(generator::leavingAt))
          .containsExactly(expected);
      for (int first = 0; first < SECONDS; first += 7) {
        int last = Math.min(SECONDS - 1, first + random.nextInt(1 << random.nextInt(9)));
        CandidateFlight optimistic = generator.optimistic(first, last, Long.MAX_VALUE);
        for (int launch = first; launch <= last; launch++) {
          if (expected[launch] != null) {
            assertThat(optimistic.launch()).isGreaterThanOrEqualTo(launch);
            assertThat(optimistic.ready()).isLessThanOrEqualTo(expected[launch].ready());
            assertThat(optimistic.energy()).isLessThanOrEqualTo(expected[launch].energy());
          }
        }
      }
    }
  }
}
