package org.mdsp.cli.output;

import java.util.Optional;
import org.mdsp.io.InstanceFile;
import org.mdsp.model.Instance;
import org.mdsp.verify.Sweep;

/** An instance of a comparison: a file under its name, or a point of a sweep. */
public record ComparedInstance(String label, InstanceFile file, Optional<Sweep.Point> point) {
  public static ComparedInstance of(Sweep.Point point) {
    Instance instance = point.instance();
    return new ComparedInstance(instance.name(), InstanceFile.of(instance), Optional.of(point));
  }
}
