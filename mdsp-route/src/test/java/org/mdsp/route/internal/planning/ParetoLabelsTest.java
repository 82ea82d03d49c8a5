package org.mdsp.route.internal.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mdsp.route.internal.flights.CandidateFlight;

/** The expected energies come from trying every choice of one flight for each order. */
class ParetoLabelsTest {
  private static final int ORDERS = 4;
  private static final long PLENTY = 1000;

  /** Each order has five flights, of which a later one also ends later. */
  private static List<List<CandidateFlight>> orders(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<List<CandidateFlight>> orders = new ArrayList<>();
    for (int order = 0; order < ORDERS; order++) {
      List<CandidateFlight> flights = new ArrayList<>();
      int launch = 5 * order;
      int ready = 0;
      while (flights.size() < 5) {
        launch += random.nextInt(1, 4);
        ready = Math.max(ready + 1, launch + random.nextInt(3, 10));
        flights.add(new CandidateFlight(order, launch, ready, random.nextInt(1, 20)));
      }
      orders.add(flights);
    }
    return orders;
  }

  private static long leastEnergy(List<List<CandidateFlight>> orders, int from, int until) {
    long least = orders.isEmpty() ? 0 : ParetoLabels.NEVER;
    for (CandidateFlight flight : orders.isEmpty() ? List.<CandidateFlight>of() : orders.get(0)) {
      long rest = leastEnergy(orders.subList(1, orders.size()), flight.ready(), until);
      if (flight.launch() >= from && flight.ready() <= until && rest != ParetoLabels.NEVER) {
        least = Math.min(least, flight.energy() + rest);
      }
    }
    return least;
  }

  private static ParetoLabels labels(
      List<List<CandidateFlight>> orders, boolean mirrored, int until, long most) {
    ParetoLabels labels = ParetoLabels.START;
    for (int k = 0; k < orders.size() && !labels.isEmpty(); k++) {
      ParetoLabels next = new ParetoLabels();
      OrderFlights flights =
          new OrderFlights(orders.get(mirrored ? orders.size() - 1 - k : k), mirrored);
      int cheapest = next.extend(labels, flights, until, most);
      assertThat(cheapest < 0).isEqualTo(next.isEmpty());
      labels = next;
    }
    return labels;
  }

  @Property(tries = 300, seed = "31")
  void theLastLabelHasTheLeastEnergyWithinBothLimits(@ForAll long seed) {
    List<List<CandidateFlight>> orders = orders(seed);
    for (int until = 25; until < 40; until++) {
      long least = leastEnergy(orders, 0, until);
      if (least == ParetoLabels.NEVER) {
        assertThat(labels(orders, false, until, PLENTY).isEmpty()).isTrue();
      } else {
        assertThat(labels(orders, false, until, least).leastEnergy()).isEqualTo(least);
        assertThat(labels(orders, false, until, least - 1).isEmpty()).isTrue();
      }
    }
  }

  @Property(tries = 300, seed = "32")
  void labelsFromBothEndsJoinToTheLeastEnergyWhereverTheyMeet(@ForAll long seed) {
    List<List<CandidateFlight>> orders = orders(seed);
    assertThat(
            IntStream.rangeClosed(0, ORDERS)
                .mapToLong(
                    middle ->
                        labels(orders.subList(0, middle), false, Integer.MAX_VALUE, PLENTY)
                            .join(
                                labels(
                                    orders.subList(middle, ORDERS),
                                    true,
                                    Integer.MAX_VALUE,
                                    PLENTY))))
        .containsOnly(leastEnergy(orders, 0, Integer.MAX_VALUE));
  }
}
