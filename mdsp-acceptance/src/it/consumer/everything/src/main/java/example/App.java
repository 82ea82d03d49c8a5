package example;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.mdsp.ilp.IlpSolver;
import org.mdsp.io.InstanceFile;
import org.mdsp.io.InstanceReader;
import org.mdsp.io.ResultFormat;
import org.mdsp.search.AutoSolver;
import org.mdsp.verify.AuditReport;
import org.mdsp.verify.Auditor;
import org.mdsp.verify.RegressionSuite;
import org.mdsp.verify.Verdict;

public class App {
  public static void main(String[] args) throws IOException {
    byte[] csv = "start,end,cost,value\n9:00,9:30,0.5,9.5".getBytes(StandardCharsets.UTF_8);
    InstanceFile file =
        new InstanceReader()
            .withDrones(1)
            .withBattery("1")
            .read(new ByteArrayInputStream(csv), "list");
    StringBuilder page = new StringBuilder();
    ResultFormat.HTML.write(file, new AutoSolver().solve(file.instance()), page);
    AuditReport report =
        Auditor.against(new IlpSolver()).audit(new AutoSolver(), RegressionSuite.instances());
    if (page.indexOf("earns <b>9.5</b>") < 0 || report.verdict() != Verdict.HOLDS) {
      throw new AssertionError(report + "\n" + page);
    }
  }
}
