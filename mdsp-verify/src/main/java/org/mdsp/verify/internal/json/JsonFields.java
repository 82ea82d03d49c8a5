package org.mdsp.verify.internal.json;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object, with a refusal for each field that is missing or of the wrong kind. */
public record JsonFields(Map<String, Object> fields) {
  /** An object in the list that has this key. */
  public static JsonFields of(@Nullable Object value, String key) throws Refusal {
    Map<String, Object> fields = new HashMap<>();
    Map<?, ?> object = as(Map.class, value, key, "a list of objects");
    object.forEach((name, field) -> fields.put((String) name, field));
    return new JsonFields(fields);
  }

  /** Refuses any other key, since it may be a misspelt one. */
  public void allowOnly(Set<String> keys) throws Refusal {
    for (String key : fields.keySet()) {
      if (!keys.contains(key)) {
        throw new Refusal("the key " + JsonText.quote(key) + " is unknown");
      }
    }
  }

  public boolean has(String key) {
    return fields.containsKey(key);
  }

  public String text(String key) throws Refusal {
    return as(String.class, fields.get(key), key, "a string");
  }

  /** A missing list is empty. */
  public List<?> list(String key) throws Refusal {
    return list(fields.getOrDefault(key, List.of()), key);
  }

  public BigDecimal number(String key) throws Refusal {
    return number(fields.get(key), key);
  }

  public long whole(String key) throws Refusal {
    return whole(fields.get(key), key);
  }

  public static List<?> list(@Nullable Object value, String key) throws Refusal {
    return as(List.class, value, key, "a list");
  }

  public static BigDecimal number(@Nullable Object value, String key) throws Refusal {
    return as(BigDecimal.class, value, key, "a number");
  }

  public static long whole(@Nullable Object value, String key) throws Refusal {
    BigDecimal number = number(value, key);
    if (number.stripTrailingZeros().scale() > 0
        || number.signum() < 0
        || number.toBigInteger().bitLength() >= Long.SIZE) {
      throw new Refusal('"' + key + "\" needs a whole number of 0 or more");
    }
    return number.longValue();
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String key, String kind)
      throws Refusal {
    if (value == null || !type.isInstance(value)) {
      throw new Refusal('"' + key + "\" needs " + kind);
    }
    return type.cast(value);
  }
}
