package org.mdsp.route.internal.reading;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.ReadSettings;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.io.internal.tables.Tables;
import org.mdsp.route.internal.cleaning.Fix;
import org.mdsp.route.internal.world.Trajectory;

/**
 * Reads the truck's route from a file of any form. Each form becomes the rows of a table, which are
 * then timed and cleaned.
 */
public record RouteInput(
    Source source, RouteSettings choices, ColumnUsage columns, List<String> warnings) {

  /** Notes which columns served, and adds to the warnings what was assumed or dropped. */
  public static Trajectory read(
      Source source, RouteSettings choices, ColumnUsage columns, List<String> warnings)
      throws BadInput {
    return source.guarded(
        () -> new RouteInput(KmlInput.unpacked(source), choices, columns, warnings).route());
  }

  private Trajectory route() throws IOException {
    ReadSettings table = choices.table();
    return switch (FileKind.of(source, table)) {
      case TABLE -> ofTable(Tables.read(source, RouteField.LAYOUT, table), List.of());
      case XML ->
          ofDrawing(
              XmlInput.read(
                  source,
                  table,
                  warnings,
                  xml ->
                      xml.name().equals("kml")
                          ? KmlInput.drawing(xml, warnings)
                          : GpxInput.read(xml)));
      case ROUTER ->
          ofTraces(
              List.of(RouterInput.read(source, charset(), choices.vehicle(), warnings)),
              RouteTiming.Origin.PLANNED,
              List.of());
      case GEOJSON -> ofGeoJson(new GeoJsonInput(source, charset()));
    };
  }

  private Charset charset() throws IOException {
    return source.charset(choices.table().encoding(), warnings);
  }

  private Trajectory ofTable(Rows rows, List<Fix> road) throws BadInput {
    rows.use(RouteField.STOP, "");
    Trajectory route =
        new RouteTiming(rows, choices, RouteTiming.Origin.UNKNOWN)
            .route(ofVehicle(rows, !road.isEmpty()), road);
    UnusedColumns.ofRoute(rows);
    warnings.addAll(rows.warnings);
    columns.add(rows, "left out of the route");
    return route;
  }

  private Trajectory ofTraces(List<RawTrack> traces, RouteTiming.Origin origin, List<Fix> road)
      throws BadInput {
    Rows rows = RawTrack.rows(source, choices.table(), traces);
    Trajectory route =
        new RouteTiming(rows, choices, origin)
            .route(IntStream.range(0, rows.size()).toArray(), road);
    warnings.addAll(rows.warnings);
    return route;
  }

  private Trajectory ofDrawing(RouteGeometry drawing) throws BadInput {
    List<RawTrack> stops = List.of(new RawTrack("", drawing.stops()));
    if (drawing.lines().isEmpty()) {
      return ofTraces(stops, drawing.origin(), List.of());
    }
    List<RawTrack> lines =
        chosen(drawing.lines(), drawing.origin() == RouteTiming.Origin.SAVED ? "routes" : "tracks");
    return drawing.stops().size() < 2 || RawTrack.hasTimes(lines)
        ? ofTraces(lines, drawing.origin(), List.of())
        : ofTraces(stops, drawing.origin(), road(lines));
  }

  private Trajectory ofGeoJson(GeoJsonInput input) throws BadInput {
    List<RawTrack> all = input.lines(warnings);
    if (all.isEmpty()) {
      return ofTable(
          input.table().points(RouteField.LAYOUT, choices.table(), RouteField.PLACE), List.of());
    }
    List<RawTrack> lines = chosen(all, "lines");
    Optional<Rows> stops =
        RawTrack.hasTimes(lines) ? Optional.empty() : input.table().timedPoints(choices.table());
    return stops.isPresent()
        ? ofTable(stops.get(), road(lines))
        : ofTraces(lines, RouteTiming.Origin.UNKNOWN, List.of());
  }

  private List<Fix> road(List<RawTrack> lines) throws BadInput {
    Rows rows = RawTrack.rows(source, choices.table(), lines);
    return new FixInput(rows, IntStream.range(0, rows.size()).toArray(), false).fixes;
  }

  /**
   * A GPS unit starts a new track whenever it is switched on, so several are taken for one drive.
   */
  private List<RawTrack> chosen(List<RawTrack> traces, String what) throws BadInput {
    List<String> names = Lists.transform(traces, RawTrack::name);
    if (choices.vehicle().isPresent()) {
      return Lists.transform(
          RawTrack.choose(source, names, choices.vehicle().get(), true), traces::get);
    } else if (traces.size() > 1) {
      warnings.add(
          source.name()
              + ": its "
              + traces.size()
              + " "
              + what
              + " are driven one after another; to take only one, give --vehicle with one of "
              + RawTrack.listed(names));
    }
    return traces;
  }

  /**
   * The rows of the one truck. Beside a line, {@code --vehicle} may have been meant only for that.
   */
  private int[] ofVehicle(Rows rows, boolean besideLine) throws BadInput {
    boolean named = rows.has(RouteField.VEHICLE);
    rows.use(RouteField.VEHICLE, "");
    List<String> names =
        IntStream.range(0, named ? rows.size() : 0)
            .mapToObj(rows.column(RouteField.VEHICLE)::get)
            .toList();
    if (choices.vehicle().isPresent() && named) {
      if (names.contains("")) {
        rows.reject(
            names.indexOf(""), RouteField.VEHICLE, "expected a vehicle, as in the other rows");
      }
      return Ints.toArray(RawTrack.choose(source, names, choices.vehicle().get(), false));
    } else if (choices.vehicle().isPresent() && !besideLine) {
      throw source.error(
          "has no column of vehicles for --vehicle to choose from; name one with --column"
              + " vehicle=HEADER");
    } else if (rows.column(RouteField.VEHICLE).varies()) {
      throw source.error(
          "has the vehicles "
              + RawTrack.listed(names.stream().filter(name -> !name.isEmpty()).toList())
              + "; choose one with --vehicle");
    }
    return IntStream.range(0, rows.size()).toArray();
  }
}
