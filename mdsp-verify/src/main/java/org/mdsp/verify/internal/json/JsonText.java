package org.mdsp.verify.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Parses one JSON object into maps, lists, strings and decimals, within fixed limits. */
public final class JsonText {
  private static final int MOST_DEPTH = 4;
  private static final int MOST_DIGITS = 100;

  /** BigDecimal would also take spellings such as +1, 01 and .5, which JSON does not have. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");

  /** No field that the verifier reads takes these, but an unknown key may. */
  private enum Literal {
    TRUE,
    FALSE,
    NULL
  }

  private final String text;
  private final String kind;
  private final long mostValues;
  private int at;
  private long values;

  private JsonText(String text, String kind, long mostValues) {
    this.kind = kind;
    this.text = text;
    this.mostValues = mostValues;
  }

  /** The object that is the whole text. Its kind, such as "a proof", is for messages. */
  public static Map<String, Object> parse(String text, String kind, long mostValues)
      throws Refusal {
    JsonText parser = new JsonText(text, kind, mostValues);
    parser.expect('{');
    Map<String, Object> object = parser.object(1);
    if (parser.peek() != 0 || parser.at < text.length()) {
      throw parser.malformed();
    }
    return object;
  }

  /** The text as a JSON string. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (Character.isISOControl(c) || Character.isSurrogate(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private Object value(int depth) throws Refusal {
    if (depth > MOST_DEPTH || ++values > mostValues) {
      throw new Refusal("it holds more than " + kind + " has use for");
    } else if (accept('{')) {
      return object(depth + 1);
    } else if (accept('[')) {
      List<Object> list = new ArrayList<>();
      for (boolean first = true; !accept(']'); first = false) {
        if (!first) {
          expect(',');
        }
        list.add(value(depth + 1));
      }
      return list;
    }
    for (Literal literal : Literal.values()) {
      if (peek() > '9' && text.startsWith(literal.name().toLowerCase(Locale.ROOT), at)) {
        at += literal.name().length();
        return literal;
      }
    }
    return peek() == '"' ? string() : number();
  }

  private Map<String, Object> object(int depth) throws Refusal {
    Map<String, Object> object = new HashMap<>();
    while (!accept('}')) {
      if (!object.isEmpty()) {
        expect(',');
      }
      String key = string();
      expect(':');
      if (object.put(key, value(depth)) != null) {
        throw new Refusal("it has a key twice");
      }
    }
    return object;
  }

  private String string() throws Refusal {
    expect('"');
    StringBuilder string = new StringBuilder();
    try {
      for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
        if (c < ' ') {
          throw malformed();
        } else if (c != '\\') {
          string.append(c);
        } else if (text.charAt(at++) == 'u') {
          string.append((char) HexFormat.fromHexDigits(text, at, at + 4));
          at += 4;
        } else {
          string.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at - 1))));
        }
      }
    } catch (IndexOutOfBoundsException | NumberFormatException e) {
      throw malformed();
    }
    return string.toString();
  }

  private BigDecimal number() throws Refusal {
    int start = at;
    while (at < text.length() && "0123456789.-+eE".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    if (at - start != 1 && !NUMBER.matcher(text).region(start, at).matches()) {
      throw malformed();
    }
    try {
      BigDecimal number =
          at - start > MOST_DIGITS ? null : new BigDecimal(text.substring(start, at));
      if (number == null || Math.abs((long) number.scale()) > MOST_DIGITS) {
        throw new Refusal("a number is over the limit of " + MOST_DIGITS + " digits");
      }
      return number;
    } catch (NumberFormatException e) {
      throw malformed();
    }
  }

  private char peek() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean accept(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char c) throws Refusal {
    if (!accept(c)) {
      throw malformed();
    }
  }

  private Refusal malformed() {
    return new Refusal("it is malformed at character " + (at + 1));
  }
}
