package org.mdsp.route.internal.showing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.writing.ResultTable;
import org.mdsp.io.internal.writing.Table;
import org.mdsp.route.Day;
import org.mdsp.route.Flight;
import org.mdsp.route.internal.world.Fleet;
import org.mdsp.route.internal.world.Solution;
import org.mdsp.route.internal.world.Trajectory;
import org.mdsp.route.internal.world.Unserved;

/** Writes a planned day for a terminal: each drone's flights, the bound, and what is unserved. */
public final class PlanText {

  private static final int WIDTH = 100;

  private PlanText() {}

  public static void write(Solution plan, Appendable out) throws IOException {
    Day day = plan.day();
    ResultTable.fill(PlanWords.fleet(day) + ",", List.of(PlanWords.route(Trajectory.of(day))), out);
    if (!day.columns().isEmpty()) {
      ResultTable.wrap("columns:", day.columns(), out);
    }
    out.append('\n');
    if (!plan.flights().isEmpty()) {
      flights(plan).within(WIDTH, "reward", "used (Wh)", "energy").write(out);
      out.append('\n');
    }
    out.append(
        "reward     "
            + Text.number(plan.reward())
            + " in "
            + Text.seconds(plan.elapsed())
            + (plan.stopped() ? " s, when the search was stopped\n" : " s\n"));
    out.append(
        "bound      "
            + Text.number(plan.bound())
            + (plan.isOptimal()
                ? ", so this plan is optimal"
                : " over every launch point, a gap of " + Text.gap(plan.gap()))
            + "\n");
    ResultTable.wrapWords("margins   ", Allowances.of(day), out);
    Optional<String> required = PlanWords.requiredLeft(plan);
    if (required.isPresent()) {
      ResultTable.wrapWords("required  ", required.get(), out);
    }
    ResultTable.countUnserved(plan.unserved().size(), day.orders().size(), out);
    for (Unserved.Group group : Unserved.byReason(plan.unserved())) {
      ResultTable.listUnserved(Unserved.words(group.reason()), group.ids(), out);
      ResultTable.wrapWords("   ", "(" + group.remedy() + ")", out);
    }
  }

  private static Table flights(Solution plan) {
    Table table =
        new Table(
            "<drone",
            "<order",
            "launch",
            "handover",
            "rendezvous",
            "energy",
            "reward",
            "<battery",
            "<used (Wh)");
    Trajectory route = Trajectory.of(plan.day());
    Set<String> swaps = plan.swaps();
    BigDecimal battery = Fleet.of(plan.day()).fullEnergy();
    Map<Flight, BigDecimal> used = plan.usedSoFar();
    for (List<Flight> drone : plan.byDrone()) {
      for (int k = 0; k < drone.size(); k++) {
        Flight flight = drone.get(k);
        BigDecimal total = requireNonNull(used.get(flight));
        boolean takenOut = k == drone.size() - 1 || swaps.contains(drone.get(k + 1).order().id());
        table.add(
            k == 0 ? flight.drone() : "",
            flight.order().id(),
            route.timeOfDay(flight.launch()),
            route.timeOfDay(flight.handover()),
            route.timeOfDay(flight.rendezvous()),
            Text.number(flight.energy()),
            Text.number(flight.order().reward()),
            flight.battery() + (swaps.contains(flight.order().id()) ? " swap" : ""),
            Text.number(total)
                + (takenOut ? " (" + ResultTable.percentUsed(total, battery) + "%)" : ""));
      }
    }
    return table;
  }
}
