package org.mdsp.verify.internal.audit;

import java.math.BigDecimal;
import org.mdsp.model.Ratio;

/**
 * How many decimals the user's energies and rewards have, so that messages can quote their numbers.
 */
public record DecimalUnits(int energyDecimals, int rewardDecimals) {
  public static final DecimalUnits WHOLE = new DecimalUnits(0, 0);

  String energy(long units) {
    return BigDecimal.valueOf(units, energyDecimals).toPlainString();
  }

  String reward(long units) {
    return BigDecimal.valueOf(units, rewardDecimals).toPlainString();
  }

  /** A share as a fraction, or in decimals where the fraction is too long to read. */
  static String share(Ratio ratio) {
    return ratio.denominator().bitLength() < Long.SIZE
        ? ratio.toString()
        : ratio.roundedDown(6) + "…";
  }

  /** A mean reward, to two more decimals than a reward has. */
  String meanReward(Ratio units) {
    return units.roundedDown(2).movePointLeft(rewardDecimals).toPlainString();
  }
}
