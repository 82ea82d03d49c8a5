package org.mdsp.verify.internal.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.mdsp.model.Ratio;

/**
 * A sequential test that the mean of some numbers, none negative, is above a threshold.
 *
 * <p>Each of several bets starts with a capital of 1. On each number x it stakes a fixed fraction
 * f, which multiplies its capital by 1 − f + f·x/threshold. If the mean is not above the threshold,
 * no bet can expect to gain. By Ville's inequality, the chance that their average capital ever
 * reaches a given amount is then at most one over that amount, however long the test goes on. Every
 * step rounds down, so the arithmetic cannot add to that chance.
 */
final class TestMartingale {
  /**
   * The fractions are 1, 1/2, 1/4 and so on. A wider spread of the numbers favours a smaller one.
   */
  private static final int BETS = 8;

  private static final MathContext DOWN = new MathContext(12, RoundingMode.FLOOR);

  private final BigDecimal numerator;
  private final BigDecimal denominator;
  private final BigDecimal goal;
  private final BigDecimal[] capital = new BigDecimal[BETS];
  private boolean shown;

  /** The test errs at most once in {@code odds} times. */
  TestMartingale(Ratio threshold, long odds) {
    numerator = new BigDecimal(threshold.numerator());
    denominator = new BigDecimal(threshold.denominator());
    goal = BigDecimal.valueOf(odds).multiply(BigDecimal.valueOf(BETS));
    Arrays.fill(capital, BigDecimal.ONE);
  }

  void observe(long value) {
    if (shown || numerator.signum() == 0) {
      // A mean of 0 allows no other number.
      shown |= value > 0;
      return;
    }
    BigDecimal gain =
        BigDecimal.valueOf(value)
            .multiply(denominator)
            .divide(numerator, DOWN)
            .subtract(BigDecimal.ONE);
    BigDecimal total = BigDecimal.ZERO;
    for (int bet = 0; bet < BETS; bet++) {
      capital[bet] = capital[bet].multiply(BigDecimal.ONE.add(gain), DOWN);
      total = total.add(capital[bet], DOWN);
      gain = gain.multiply(new BigDecimal("0.5"));
    }
    shown = total.compareTo(goal) >= 0;
  }

  /** Whether the numbers so far show the mean to be above the threshold. */
  boolean showsHigherMean() {
    return shown;
  }
}
