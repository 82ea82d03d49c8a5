package org.mdsp.io.internal.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;

/** A column of numbers, and their unit if the file names one. */
public record Measured(BigDecimal[] values, Optional<Unit> unit) {
  /** In a unit that they convert to exactly, and as they are if they have none. */
  public BigDecimal[] in(Unit other) {
    return unit.isEmpty() || unit.get() == other
        ? values
        : Arrays.stream(values)
            .map(value -> other.exactly(value, unit.get()).orElseThrow())
            .toArray(BigDecimal[]::new);
  }
}
