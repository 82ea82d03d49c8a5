package org.mdsp.route.internal.planning;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.mdsp.model.Limits;
import org.mdsp.model.internal.Deadline;
import org.mdsp.route.Day;
import org.mdsp.route.Order;
import org.mdsp.route.Plan;
import org.mdsp.route.internal.bounds.Objective;
import org.mdsp.route.internal.flights.Candidates;
import org.mdsp.route.internal.world.Solution;

/** Plans a day again for each number of drones. The spares stay as they are. */
public final class FleetPlanner {
  /** The share of the time that the fewest drones get, where the curve is wanted too. */
  private static final double FEWEST_SHARE = 0.3;

  /**
   * What was found.
   *
   * @param sizes the plans for 1, 2, 3 and more drones
   * @param fewest serves every flyable order
   * @param lowerBound fewer drones than this cannot
   */
  public record Sizing(List<Solution> sizes, Solution fewest, int lowerBound) {}

  private final Day day;

  /** The same day with another number of drones. */
  private final IntFunction<Day> withDrones;

  private final Limits limits;
  private final Deadline deadline;
  private final Candidates candidates;
  private final int flyable;

  /** The largest size that is proved too small, and the smallest with a plan that serves all. */
  private int tooFew;

  private int enough;
  private Duty[] servingAll = {};

  private FleetPlanner(Day day, IntFunction<Day> withDrones, Limits limits) {
    this.withDrones = withDrones;
    this.day = day;
    this.limits = limits;
    deadline = new Deadline(Deadline.bounded(limits));
    candidates = new Candidates(day, limits, deadline);
    flyable = candidates.flyable().length;
    tooFew = flyable == 0 ? -1 : 0;
    enough = flyable + 1;
  }

  /** With at most 0 drones, it seeks only the fewest. */
  public static Sizing plan(Day day, IntFunction<Day> withDrones, int mostDrones, Limits limits) {
    FleetPlanner planner = new FleetPlanner(day, withDrones, limits);
    planner.fitCheapestFlights();
    planner.candidates.network(limits, planner.deadline);
    planner.seekFewest(planner.deadline.slice(mostDrones == 0 ? 0.95 : FEWEST_SHARE));
    List<Solution> sizes = planner.curve(mostDrones);
    return new Sizing(sizes, planner.fewest(), planner.tooFew + 1);
  }

  /** A quick bisection with no search, so that there is an answer however short the time. */
  private void fitCheapestFlights() {
    for (int failed = tooFew; enough - failed > 1; ) {
      int size = (int) Math.min(2L * failed + 2, (failed + enough) / 2);
      failed = attempt(size, Duration.ZERO) ? failed : size;
    }
  }

  /**
   * Bisects above the sizes that stay undecided, then below them, and gives any time left to the
   * largest.
   */
  private void seekFewest(Deadline own) {
    TreeSet<Integer> undecided = new TreeSet<>();
    while (enough - tooFew > 1 && !own.expired()) {
      undecided.removeIf(size -> size <= tooFew || size >= enough);
      int above = undecided.isEmpty() ? tooFew : undecided.last();
      boolean last = enough - above == 1 && undecided.first() - tooFew == 1;
      int size =
          enough - above > 1
              ? (above + enough + 1) / 2
              : last ? above : (tooFew + undecided.first()) / 2;
      if (!attempt(size, own.share(last ? 1 : 0.3)) && size > tooFew) {
        undecided.add(size);
        if (last) {
          return;
        }
      }
    }
  }

  /** Returns whether it found a plan of this size that serves every flyable order. */
  private boolean attempt(int size, Duration time) {
    BigDecimal all = BigDecimal.valueOf(flyable);
    BestPlan best =
        PlanSearch.run(
            Objective.count(withDrones.apply(size), candidates, order -> true),
            List.of(),
            all,
            limits.withTimeLimit(time).withGap(0),
            BestPlan.Listener.NONE);
    return learn(size, best.duties(), best.certificate().bound().compareTo(all) < 0);
  }

  private boolean learn(int size, Duty[] duties, boolean provedTooFew) {
    boolean servesAll = Duty.allFlights(duties).size() == flyable;
    if (servesAll && size < enough) {
      enough = size;
      servingAll = duties;
    }
    tooFew = provedTooFew ? Math.max(tooFew, size) : tooFew;
    return servesAll;
  }

  /**
   * Each size starts from the plan before it, and gets the time that the smaller ones did not need.
   */
  private List<Solution> curve(int mostDrones) {
    List<Solution> sizes = new ArrayList<>();
    BigDecimal total = Objective.reward(day, candidates).total();
    Duty[] before = {};
    for (int size = 1, last = Math.min(mostDrones, Math.max(1, enough)); size <= last; size++) {
      // The size that is known to be enough needs no search.
      int searches = Math.max(1, Math.min(last + 1, enough) - size);
      Deadline own = deadline.slice(0.95 / searches);
      DayPlanner.Planned planned =
          DayPlanner.plan(
              withDrones.apply(size),
              candidates,
              List.<Duty[]>of(size >= enough ? servingAll : before),
              limits,
              own,
              BestPlan.Listener.NONE);
      Solution solution = planned.solution();
      sizes.add(solution);
      before = planned.duties();
      learn(size, before, solution.bound().compareTo(total) < 0);
      if (solution.unserved().stream()
          .noneMatch(
              left ->
                  left.reason() == Plan.Reason.NOT_SELECTED
                      && (left.order().isRequired() || left.order().reward().signum() > 0))) {
        break;
      }
    }
    return sizes;
  }

  private Solution fewest() {
    Day fleet = withDrones.apply(enough);
    Objective objective = Objective.reward(fleet, candidates);
    return DayPlanner.solution(
        objective,
        servingAll,
        objective.totalBound(),
        Objective.count(fleet, candidates, Order::isRequired).totalBound(),
        limits,
        deadline);
  }
}
