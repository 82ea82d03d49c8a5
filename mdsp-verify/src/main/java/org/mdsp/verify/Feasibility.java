package org.mdsp.verify;

import com.google.common.collect.ImmutableList;
import org.mdsp.model.Instance;
import org.mdsp.model.Schedule;
import org.mdsp.verify.internal.audit.DecimalUnits;
import org.mdsp.verify.internal.audit.FeasibilityCheck;

/** Decides whether a schedule obeys the rules of its instance. */
public final class Feasibility {
  private Feasibility() {}

  /**
   * Every violation, or an empty list. An overlap is listed once for each delivery that launches
   * too soon.
   */
  public static ImmutableList<Violation> violations(Instance instance, Schedule schedule) {
    return FeasibilityCheck.violations(instance, schedule, DecimalUnits.WHOLE);
  }
}
