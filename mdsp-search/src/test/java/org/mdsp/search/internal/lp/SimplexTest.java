package org.mdsp.search.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mdsp.model.Limits;
import org.mdsp.model.internal.Deadline;

class SimplexTest {
  /**
   * A feasible solution and a feasible dual of equal value are both optimal, whatever found them.
   */
  @Property(seed = "1", tries = 60)
  void itEndsWithAProofOfOptimalityAfterEveryChange(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Simplex simplex = new Simplex();
    List<Simplex.Variable> variables = new ArrayList<>();
    for (int round = 0; round < 60; round++) {
      simplex.addRow(1);
      variables.add(
          new Simplex.Variable(
              random.ints(5, 0, simplex.rows()).distinct().toArray(), 1 + random.nextInt(3)));
      variables.forEach(variable -> variable.cost = random.nextInt(10));
      simplex.optimise(variables, new Deadline(Limits.defaults()));
      double[] load = new double[simplex.rows()];
      double value = 0;
      for (Simplex.Variable variable : variables) {
        assertThat(variable.dot(simplex.dual)).isGreaterThan(variable.cost - 1e-7);
        value += variable.cost * simplex.level(variable);
        for (int k = 0; k < variable.rows.length; k++) {
          load[variable.rows[k]] += simplex.level(variable) * (k == 0 ? variable.leading[0] : 1);
        }
      }
      assertThat(Arrays.stream(load).max().orElseThrow()).isLessThan(1 + 1e-7);
      assertThat(Arrays.stream(simplex.dual, 0, simplex.rows()).min().orElseThrow())
          .isGreaterThan(-1e-7);
      assertThat(Arrays.stream(simplex.dual, 0, simplex.rows()).sum())
          .isCloseTo(value, within(1e-6));
    }
  }
}
