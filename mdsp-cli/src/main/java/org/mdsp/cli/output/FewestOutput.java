package org.mdsp.cli.output;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.ResultFormat;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.writing.ResultJson;
import org.mdsp.io.internal.writing.Table;
import org.mdsp.model.Delivery;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;

/**
 * The fewest drones, in the terms of the file.
 *
 * @param lowerBound which for a rounded file comes from its relaxation
 */
public record FewestOutput(InstanceFile file, Schedule schedule, int lowerBound) {
  String sentence() {
    int drones = schedule.drones().size();
    int flyable = schedule.drones().stream().mapToInt(List::size).sum();
    int rest = file.instance().deliveries().size() - flyable;
    return (flyable == 0
            ? "There is no delivery to fly."
            : "Serving "
                + (flyable == 1 ? "the one" : "all " + flyable)
                + (rest > 0 ? " flyable" : "")
                + (flyable == 1 ? " delivery" : " deliveries")
                + " takes "
                + (lowerBound < drones
                    ? lowerBound + " to " + drones + " drones; more time may narrow that."
                    : Text.count(drones, "drone", "drones") + ", and no fewer will do."))
        + (rest > 0
            ? " " + Text.count(rest, "delivery exceeds", "deliveries exceed") + " the battery."
            : "");
  }

  public void writeTable(Appendable out) throws IOException {
    out.append(sentence() + "\n");
    Table table = new Table("<drone", "energy", "reward", "<deliveries, in time order");
    for (int d = 0; d < schedule.drones().size(); d++) {
      List<Delivery> drone = schedule.drones().get(d);
      table.add(
          d + 1,
          Text.number(file.energy(drone)),
          Text.number(file.reward(drone)),
          drone.stream().map(Delivery::id).collect(joining(", ")));
    }
    if (!schedule.drones().isEmpty()) {
      table.write(out.append('\n'));
    }
  }

  public void writeCsv(Appendable out) throws IOException {
    ResultFormat.CSV.write(file, Result.builder(file.instance(), schedule).build(), out);
  }

  public void writeJson(Appendable out) throws IOException {
    writeFields(out);
    out.append("}\n");
  }

  /** All but the closing brace. */
  void writeFields(Appendable out) throws IOException {
    out.append(
        "{\"version\": 1,\n \"fewest\": {\"drones\": "
            + schedule.drones().size()
            + ", \"lowerBound\": "
            + lowerBound
            + ", \"schedule\": ");
    ResultJson.drones(schedule, file::energy, file::reward, out);
    out.append('}');
  }
}
