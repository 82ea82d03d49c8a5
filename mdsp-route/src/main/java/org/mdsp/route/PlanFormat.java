package org.mdsp.route;

import java.io.IOException;
import java.util.Optional;
import org.mdsp.route.internal.showing.DayPage;
import org.mdsp.route.internal.showing.PlanCsv;
import org.mdsp.route.internal.showing.PlanGeoJson;
import org.mdsp.route.internal.showing.PlanJson;
import org.mdsp.route.internal.showing.PlanText;

/** The ways to write a planned day. */
public enum PlanFormat {
  /** For a terminal: each drone's flights with their times and batteries, then what is unserved. */
  TABLE,
  /** A result, as {@code mdsp check} reads it, with the flights besides. */
  JSON,
  /** For spreadsheets: a row for each order. */
  CSV,
  /** For a GIS: the route and the flights as lines, and the orders as points. */
  GEOJSON,
  /** One page that loads nothing else, with a map and a timeline. It prints as the crew's sheet. */
  HTML,
  /**
   * The chosen flights as an instance file, in seconds and Wh, which the JSON result belongs to.
   */
  INSTANCE;

  /** Writes the plan. */
  public void write(Plan plan, Appendable out) throws IOException {
    switch (this) {
      case TABLE -> PlanText.write(plan.solution, out);
      case JSON -> PlanJson.write(plan.solution, plan.day().notes.files(), out);
      case CSV -> PlanCsv.write(plan.solution, out);
      case GEOJSON -> PlanGeoJson.write(plan.solution, out);
      case HTML ->
          DayPage.write(plan.solution, plan.day().notes.routeName(), Optional.empty(), out);
      case INSTANCE -> plan.saved.get().write(out);
    }
  }

  /**
   * Writes the {@link #HTML} page with streets beneath its map, which it loads from a tile server.
   */
  public static void writeHtml(Plan plan, MapTiles tiles, Appendable out) throws IOException {
    DayPage.write(plan.solution, plan.day().notes.routeName(), Optional.of(tiles), out);
  }
}
