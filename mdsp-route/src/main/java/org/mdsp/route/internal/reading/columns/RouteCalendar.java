package org.mdsp.route.internal.reading.columns;

import com.google.common.primitives.Doubles;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mdsp.model.internal.TimeNotation;
import org.mdsp.route.internal.world.Clock;
import org.mdsp.route.internal.world.TimeWindow;
import org.mdsp.route.internal.world.Trajectory;

/** Turns the local times of another file into the route's seconds. */
final class RouteCalendar {
  private static final double DAY = TimeNotation.DAY;

  private final Trajectory route;
  private final Clock clock;

  /** The zone that the other file names, where the route has one too. */
  private final Optional<ZoneId> zone;

  RouteCalendar(Trajectory route, Optional<ZoneId> named) {
    this.route = route;
    clock = route.clock;
    zone = named.filter(any -> clock.zone(route.start()).isPresent());
  }

  /**
   * Beside a route without a date, the difference between two zones is known only if it never
   * changes.
   */
  boolean canConvert() {
    Optional<ZoneId> own = clock.zone(route.start());
    return clock.isDated()
        || zone.isEmpty()
        || zone.equals(own)
        || (zone.get().getRules().isFixedOffset() && own.orElseThrow().getRules().isFixedOffset());
  }

  /** The route's second of a local date and time, which counts seconds from 1970. */
  double ofLocal(double local) {
    if (zone.isEmpty()) {
      // The offset at the start finds the time nearly, and the offset there finds it exactly.
      return local - clock.offset((long) local - clock.offset(route.start()));
    }
    LocalDateTime time = LocalDateTime.ofEpochSecond((long) local, 0, ZoneOffset.UTC);
    return ofUtc(local - zone.get().getRules().getOffset(time).getTotalSeconds());
  }

  /** The same for a time in UTC. The route must have a zone. */
  double ofUtc(double utc) {
    Instant instant = Instant.ofEpochSecond((long) utc);
    return utc
        + clock
            .origin()
            .zone()
            .map(own -> own.getRules().getOffset(instant).getTotalSeconds())
            .orElse(0);
  }

  /** The whole of a date, on the route's own clock. */
  TimeWindow whole(LocalDate date) {
    RouteCalendar own = new RouteCalendar(route, Optional.empty());
    double midnight = DAY * (double) date.toEpochDay();
    return new TimeWindow(own.ofLocal(midnight), own.ofLocal(midnight + DAY) - 1);
  }

  TimeWindow onDay(TimeWindow clockTimes, long day) {
    return new TimeWindow(onDay(clockTimes.opens(), day), onDay(clockTimes.closes(), day));
  }

  private double onDay(double clockTime, long day) {
    return Double.isFinite(clockTime) ? ofLocal(DAY * (double) day + clockTime) : clockTime;
  }

  /** Whether a clock time can mean only one time of the route. */
  boolean isWithinADay() {
    return route.end() - route.start() <= TimeNotation.DAY;
  }

  /** Whether the route runs past a midnight of the other file's clock. */
  boolean isOvernight() {
    long day = clock.localDay(route.start());
    return isWithinADay()
        && LongStream.rangeClosed(day - 1, day + 2)
            .mapToDouble(each -> ofLocal(DAY * (double) each))
            .anyMatch(
                midnight -> midnight > (double) route.start() && midnight < (double) route.end());
  }

  /**
   * Clock times without a date. They belong to the day on which the route starts, unless it is
   * overnight or in another zone. They then belong to the day that brings them nearest to it.
   */
  TimeWindow ofClock(TimeWindow clockTimes) {
    long day = clock.localDay(route.start());
    if (!isWithinADay() || (!isOvernight() && zone.isEmpty())) {
      return onDay(clockTimes, clock.isDated() ? day : 0);
    }
    return Stream.of(day, day + 1, day - 1)
        .map(each -> onDay(clockTimes, each))
        .min(Comparator.comparingDouble(this::distance))
        .orElseThrow();
  }

  /** By how many seconds a window misses the route. One with a single end counts as that moment. */
  private double distance(TimeWindow window) {
    double first = Double.isFinite(window.opens()) ? window.opens() : window.closes();
    double last = Double.isFinite(window.closes()) ? window.closes() : window.opens();
    return Doubles.max(0, first - (double) route.end(), (double) route.start() - last);
  }

  /** Whether a time would fall on the route's first date if its own day and month were swapped. */
  boolean hasSwappedDate(double time) {
    LocalDate own = LocalDate.ofEpochDay(clock.localDay(route.start()));
    LocalDate other = LocalDate.ofEpochDay(clock.localDay((long) time));
    return !own.equals(other)
        && own.getYear() == other.getYear()
        && own.getDayOfMonth() == other.getMonthValue()
        && own.getMonthValue() == other.getDayOfMonth();
  }
}
