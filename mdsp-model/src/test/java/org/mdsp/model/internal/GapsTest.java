package org.mdsp.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsp.model.Limits;

class GapsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 100, 100, true",
    "0, 99, 100, false",
    "0, 0, 0, true",
    "0.01, 99, 100, true",
    "0.01, 98, 100, false",
    // The double nearest to 0.3 is a little less than 0.3.
    "0.3, 7, 10, true",
    // Doubles cannot tell these two rewards apart.
    "0.01, 990000000000000000, 1000000000000000000, true",
    "0.01, 989999999999999999, 1000000000000000000, false",
    "1, 0, 100, true"
  })
  void aGapIsDecidedExactly(double gap, long reward, long bound, boolean within) {
    Limits limits = Limits.defaults().withGap(gap).withSeed(2);
    assertThat(Gaps.isWithin(limits, reward, bound)).isEqualTo(within);
    assertThat(Gaps.isWithin(limits, BigDecimal.valueOf(reward, 2), BigDecimal.valueOf(bound, 2)))
        .isEqualTo(within);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.001, 1.001, Double.NaN})
  void aGapIsAShare(double gap) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Limits.defaults().withGap(gap))
        .withMessage("the gap must be from 0 to 1, not " + gap);
  }
}
