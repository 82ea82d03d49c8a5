package org.mdsp.io.internal.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What {@code mdsp check} found, as JSON. A result and a day's plan have the same fields. */
public final class CheckJson {
  private final List<JsonValue> claims = new ArrayList<>();

  /**
   * Adds a claim that is violated, or else in doubt, or else holds. The ground is what settled it.
   */
  public CheckJson claim(String name, boolean violated, boolean doubted, String ground) {
    claims.add(
        new JsonObject()
            .put("claim", name)
            .put("verdict", verdict(violated, doubted))
            .put("settledBy", doubted && !violated ? JsonValue.NULL : JsonValue.text(ground)));
    return this;
  }

  public void write(List<String> violations, List<String> doubts, Appendable out)
      throws IOException {
    document(violations, doubts).writeDocument(out);
  }

  public JsonObject document(List<String> violations, List<String> doubts) {
    return JsonObject.versioned()
        .put("verdict", verdict(!violations.isEmpty(), !doubts.isEmpty()))
        .breakLine()
        .put("claims", JsonValue.lines(claims, claim -> claim))
        .breakLine()
        .put("violations", JsonValue.lines(violations, JsonValue::text))
        .breakLine()
        .put("unconfirmed", JsonValue.lines(doubts, JsonValue::text));
  }

  private static String verdict(boolean violated, boolean doubted) {
    return violated ? "violation" : doubted ? "undecided" : "holds";
  }
}
