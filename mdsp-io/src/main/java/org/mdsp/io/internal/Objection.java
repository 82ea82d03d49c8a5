package org.mdsp.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Optional;

/** The answer {@code {"objection": "why"}}, by which a program declines an instance. */
public final class Objection {
  private static final JsonFactory JSON = new JsonFactory();

  private Objection() {}

  /**
   * The reason, if the answer is such an object and has no schedule. Anything else is left for the
   * reader of results, which says what is wrong with it.
   */
  public static Optional<String> in(byte[] answer) {
    Optional<String> reason = Optional.empty();
    try (JsonParser parser = JSON.createParser(answer)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return Optional.empty();
      }
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        JsonToken value = parser.nextToken();
        if (key.equals("drones")) {
          return Optional.empty();
        } else if (key.equals("objection") && value == JsonToken.VALUE_STRING) {
          reason = Optional.of(parser.getText());
        }
        parser.skipChildren();
      }
      return parser.nextToken() == null ? reason : Optional.empty();
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }
}
