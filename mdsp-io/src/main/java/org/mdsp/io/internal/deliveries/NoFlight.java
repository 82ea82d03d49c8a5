package org.mdsp.io.internal.deliveries;

import java.util.Arrays;
import java.util.Locale;

/**
 * Why an order has no flight at all. A result may list it as unserved, though no instance has it.
 */
public enum NoFlight {
  TOO_HEAVY,
  UNREACHABLE;

  /** As the result formats spell it. */
  public String reason() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static boolean isReason(String text) {
    return Arrays.stream(values()).anyMatch(each -> each.reason().equals(text));
  }
}
