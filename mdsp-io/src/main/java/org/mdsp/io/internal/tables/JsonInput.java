package org.mdsp.io.internal.deliveries;

import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mdsp.io.internal.Caps;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.Cells;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Headers;
import org.mdsp.io.internal.tables.Json;
import org.mdsp.io.internal.tables.Rows;

/** Reads an instance object, a bare array of deliveries, or JSON Lines with a delivery on each. */
public final class JsonInput {
  private static final List<String> INSTANCE_KEYS =
      List.of("version", "name", "drones", "battery", "turnaround", "deliveries");
  private static final Field[] FIELDS = DeliveryField.values();
  private static final int MOST_UNKNOWN_KEYS = 20;

  private final Rows rows;

  private final Json json;
  private final Map<String, Optional<Field>> meanings = new HashMap<>();

  private JsonInput(Rows rows, Json json) {
    this.rows = rows;

    this.json = json;
  }

  public static void read(Rows rows, Charset charset) throws IOException {
    boolean lines = Json.read(rows.source, charset, json -> startsWithDelivery(json, rows.headers));
    Json.read(rows.source, charset, json -> new JsonInput(rows, json).document(lines));
  }

  /**
   * Looks through the first object, and checks its version before anything else can be complained
   * of.
   */
  private static boolean startsWithDelivery(Json json, Headers headers) throws IOException {
    boolean delivery = false;
    boolean instance = false;
    if (json.parser.nextToken() == JsonToken.START_OBJECT) {
      for (String key = json.nextKey(); key != null; key = json.nextKey()) {
        if (key.equalsIgnoreCase("version")) {
          json.checkVersion();
          return false;
        }
        instance |= key.equalsIgnoreCase("deliveries");
        delivery = delivery || headers.field(key).filter(Field::isRequired).isPresent();
        json.parser.skipChildren();
      }
    }
    return delivery && !instance;
  }

  private Rows document(boolean lines) throws IOException {
    JsonToken first = json.parser.nextToken();
    if (lines) {
      do {
        delivery();
      } while (json.parser.nextToken() != null);
    } else if (first == JsonToken.START_ARRAY) {
      deliveries();
    } else {
      instance();
    }
    json.expectEnd();
    return rows;
  }

  private void instance() throws IOException {
    json.expect(JsonToken.START_OBJECT, "an instance, or a list of deliveries");
    Set<String> seen = new HashSet<>();
    for (String written = json.nextKey(); written != null; written = json.nextKey()) {
      String key = Text.trim(written).toLowerCase(Locale.ROOT);
      if (!INSTANCE_KEYS.contains(key)) {
        unknown(written, INSTANCE_KEYS);
      } else if (!seen.add(key)) {
        throw json.error("the key " + Text.quote(written) + " appears twice");
      } else if (key.equals("deliveries")) {
        deliveries();
      } else if (!json.isNull()) {
        rows.settings.put(
            key,
            new Rows.Setting(
                json.scalar(key), rows.source.name() + ", line " + json.line() + ", " + key));
      }
    }
    if (!seen.contains("deliveries")) {
      throw json.error("the object has no \"deliveries\"");
    }
  }

  private void deliveries() throws IOException {
    json.expect(JsonToken.START_ARRAY, "a list of deliveries");
    while (json.nextElement()) {
      delivery();
    }
  }

  private void delivery() throws IOException {
    json.expect(
        JsonToken.START_OBJECT,
        "a delivery, such as {\"id\": \"d1\", \"launch\": 0, \"rendezvous\": 30, \"energy\": 40,"
            + " \"reward\": 9}");
    int row = rows.size();
    rows.startRow(json.line());
    String name = "";
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      Optional<Field> field = meaning(key);
      if (field.isPresent()) {
        cell(field.get(), key, row);
      } else if (json.parser.currentToken().isScalarValue()
          && !rows.headers.mapped.containsKey(DeliveryField.ID)
          && key.equalsIgnoreCase("name")) {
        name = json.scalar(key);
      } else {
        json.parser.skipChildren();
      }
    }
    for (Field field : FIELDS) {
      Cells cells = rows.column(field);
      if (cells.size() == row) {
        cells.add(field == DeliveryField.ID ? name : "", false);
        cells.header = field == DeliveryField.ID && !name.isEmpty() ? "name" : cells.header;
      }
    }
  }

  private void cell(Field field, String key, int row) throws IOException {
    Cells cells = rows.column(field);
    if (cells.size() > row) {
      throw json.error(
          "both "
              + Text.quote(cells.header)
              + " and "
              + Text.quote(key)
              + " could be the "
              + field.label()
              + "; choose with --column "
              + field.label()
              + "=KEY, or remove one");
    } else if (row == 0 && json.parser.currentToken().isStructStart()) {
      throw json.error(
          "expected one value for "
              + Text.quote(key)
              + "; from pandas, save with orient=\"records\"");
    }
    cells.header = key;
    String text = json.scalar(key);
    cells.add(
        field == DeliveryField.ID ? text : Text.trim(text), json.parser.currentToken().isNumeric());
  }

  private Optional<Field> meaning(String key) throws IOException {
    Optional<Field> known = meanings.get(key);
    if (known != null) {
      return known;
    } else if (meanings.size() > Caps.COLUMNS) {
      throw json.error("more than the limit of " + Caps.COLUMNS + " different keys");
    }
    Optional<Field> field = rows.headers.field(key);
    meanings.put(key, field);
    if (field.isEmpty() && !key.equalsIgnoreCase("name")) {
      warn("the delivery key " + Text.quote(key) + " is not used");
    }
    return field;
  }

  /** A near miss would lose a setting, so it is an error. Any other key is only mentioned. */
  private void unknown(String key, List<String> known) throws IOException {
    String letters = CharMatcher.inRange('a', 'z').retainFrom(key.toLowerCase(Locale.ROOT));
    for (String meant : known) {
      if (!meant.equals("name")
          && (withinEdits(letters, meant, 2)
              || (meant.equals("turnaround") && letters.startsWith(meant)))) {
        throw json.error("unknown key " + Text.quote(key) + "; did you mean \"" + meant + "\"?");
      }
    }
    warn("the key " + Text.quote(key) + " is not used");
    json.parser.skipChildren();
  }

  private void warn(String what) {
    if (rows.warnings.size() < MOST_UNKNOWN_KEYS) {
      rows.warnings.add(rows.source.name() + ", line " + json.line() + ": " + what);
    }
  }

  private static boolean withinEdits(String a, String b, int edits) {
    if (a.isEmpty() || b.isEmpty() || edits < 0) {
      return a.length() + b.length() <= edits;
    }
    return withinEdits(
            a.substring(1), b.substring(1), a.charAt(0) == b.charAt(0) ? edits : edits - 1)
        || withinEdits(a.substring(1), b, edits - 1)
        || withinEdits(a, b.substring(1), edits - 1);
  }
}
