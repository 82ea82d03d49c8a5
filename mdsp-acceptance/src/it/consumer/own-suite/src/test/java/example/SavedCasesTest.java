package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mdsp.greedy.ModifiedGreedy;
import org.mdsp.model.Solver;
import org.mdsp.verify.RegressionSuite;

class SavedCasesTest {
  private final Solver solver = new ModifiedGreedy();

  @TestFactory
  Stream<DynamicTest> savedCases() throws IOException {
    return RegressionSuite.load(Path.of("failures")).stream()
        .map(each -> DynamicTest.dynamicTest(each.toString(), () -> each.verify(solver)));
  }
}
