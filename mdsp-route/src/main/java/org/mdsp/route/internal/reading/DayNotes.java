package org.mdsp.route.internal.reading;

import com.google.common.collect.ImmutableList;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.route.internal.world.PlanSettings;

/**
 * What a reader has to say about a day, and how it read the files.
 *
 * @param table how tables were read, which holds for a plan of the day too
 */
public record DayNotes(
    ImmutableList<String> columns,
    ImmutableList<String> warnings,
    PlanSettings.Files files,
    ReadSettings table) {
  /** Those of a day that was built. */
  public static final DayNotes NONE =
      new DayNotes(
          ImmutableList.of(), ImmutableList.of(), PlanSettings.Files.NONE, ReadSettings.NONE);
}
