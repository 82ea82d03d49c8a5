package org.mdsp.route.internal.reading;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.Layout;

/** What a file says about a point of the route, and the headers that each field goes by. */
public enum RouteField implements Field {
  STOP,
  ROUTE_LATITUDE,
  ROUTE_LONGITUDE,
  ARRIVAL,
  DEPARTURE,
  TIME,
  DATE,
  VEHICLE;

  static final int MOST_POINTS = 500_000;

  public static final Layout LAYOUT =
      new Layout("point", "points", MOST_POINTS, List.of(values()), List.of("version"));

  private static final Set<String> ARRIVALS =
      Set.of("arrival", "arrive", "arrives", "arrived", "eta");
  private static final Set<String> DEPARTURES =
      Set.of("departure", "depart", "departs", "departed", "leave", "leaves", "etd");

  @Override
  public boolean isRequired(Set<Field> present) {
    return this == ROUTE_LATITUDE || this == ROUTE_LONGITUDE;
  }

  @Override
  public int rank(Header header) {
    return switch (this) {
      case STOP -> header.rank("id stop stopid", "name");
      case ROUTE_LATITUDE -> Coordinates.latitudeRank(header);
      case ROUTE_LONGITUDE -> Coordinates.longitudeRank(header);
      case ARRIVAL -> timeRank(header, ARRIVALS);
      case DEPARTURE -> timeRank(header, DEPARTURES);
      case TIME ->
          header.isDate()
              ? 0
              : header.rank("time timestamp date", "t seconds elapsed epoch gps local utc");
      case DATE ->
          header.isDate() ? header.rank("date datum day", "arrival route trip delivery") : 0;
      case VEHICLE -> header.rank("vehicle vehicleid truck truckid");
    };
  }

  @Override
  public boolean mustBeClear(int rank) {
    return this != STOP;
  }

  private static int timeRank(Header header, Set<String> names) {
    return header.isDate() || Collections.disjoint(names, header.words())
        ? 0
        : names.contains(header.stem()) ? 1 : 2;
  }
}
