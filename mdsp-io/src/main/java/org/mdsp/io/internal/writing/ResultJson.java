package org.mdsp.io.internal.writing;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.deliveries.WrittenInstance;
import org.mdsp.io.internal.tables.Json;
import org.mdsp.model.Certificate;
import org.mdsp.model.Delivery;
import org.mdsp.model.Result;
import org.mdsp.model.Schedule;

/** Writes a result as JSON, laid out so that a person can read it too. */
public final class ResultJson {
  private ResultJson() {}

  public static void write(WrittenInstance file, Result result, Appendable out) throws IOException {
    writeFields(file, result, file.unserved(result.schedule()), out);
    out.append("}\n");
  }

  /** Writes all but the closing brace, with the reason for each unserved id. */
  public static void writeFields(
      WrittenInstance file, Result result, Map<String, String> unserved, Appendable out)
      throws IOException {
    out.append(
        "{\"version\": "
            + Json.FORMAT_VERSION
            + ", \"algorithm\": "
            + Text.json(result.algorithm())
            + ", \"status\": \""
            + result.status().name().toLowerCase(Locale.ROOT)
            + "\",\n \"reward\": "
            + Text.number(file.reward(result.schedule()))
            + ", \"upperBound\": "
            + Text.number(file.bound(result))
            + ", \"gap\": "
            + Text.number(new BigDecimal(result.gap(), new MathContext(12)))
            + ", \"guarantee\": "
            + result.guarantee().map(Text::ratio).orElse("null")
            + ", \"seconds\": "
            + Text.seconds(result.elapsed())
            + ", \"stopped\": "
            + result.stopped()
            + ",\n \"drones\": ");
    drones(result.schedule(), file::energy, file::reward, out);
    out.append(",\n \"unserved\": ");
    Text.jsonList(
        out,
        List.copyOf(unserved.entrySet()),
        entry ->
            Text.jsonObject(
                "id", Text.json(entry.getKey()), "reason", Text.json(entry.getValue())));
    if (result.certificate().isPresent()) {
      certificate(file, result.certificate().get(), out);
    }
  }

  /** Writes the list of drones, with what each takes and earns. */
  public static void drones(
      Schedule schedule,
      Function<List<Delivery>, BigDecimal> energy,
      Function<List<Delivery>, BigDecimal> reward,
      Appendable out)
      throws IOException {
    List<? extends List<Delivery>> drones = schedule.drones();
    Text.jsonList(
        out,
        IntStream.range(0, drones.size()).boxed().toList(),
        d ->
            Text.jsonObject(
                "drone",
                d + 1,
                "deliveries",
                drones.get(d).stream().map(delivery -> Text.json(delivery.id())).toList(),
                "energy",
                Text.number(energy.apply(drones.get(d))),
                "reward",
                Text.number(reward.apply(drones.get(d)))));
  }

  private static void certificate(WrittenInstance file, Certificate certificate, Appendable out)
      throws IOException {
    out.append(
        ",\n \"certificate\": {\"bound\": "
            + Text.number(file.rewardScale.value(certificate.bound()))
            + certificate
                .energyPrice()
                .map(
                    price ->
                        ", \"energyPrice\": "
                            + Text.number(
                                price.movePointLeft(file.rewardDecimals() - file.energyDecimals())))
                .orElse("")
            + ", \"prices\": {");
    String separator = "\n  ";
    for (Map.Entry<String, BigDecimal> price : certificate.prices().entrySet()) {
      out.append(
          separator
              + Text.json(price.getKey())
              + ": "
              + Text.number(price.getValue().movePointLeft(file.rewardDecimals())));
      separator = ",\n  ";
    }
    out.append("}}");
  }
}
