package org.mdsp.io.internal.values;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Rows;

/** A flag or a JSON setting: a number of 0 or more, perhaps with a unit. */
public record Amount(BigDecimal number, Optional<Unit> unit) {
  public static Amount of(Rows.Setting setting, Set<Unit.Dimension> dimensions) throws BadInput {
    Unit.Suffixed suffixed = Unit.split(Text.trim(setting.text()));
    BigDecimal infinite =
        dimensions.contains(Unit.Dimension.ENERGY) ? Numbers.infinite(suffixed.number()) : null;
    if (infinite != null) {
      return new Amount(infinite, Optional.empty());
    }
    return suffixed.unit().filter(unit -> dimensions.contains(unit.dimension)).isPresent()
        ? new Amount(
            Numbers.setting(new Rows.Setting(suffixed.number(), setting.where())), suffixed.unit())
        : new Amount(Numbers.setting(setting), Optional.empty());
  }
}
