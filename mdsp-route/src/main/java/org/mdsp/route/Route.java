package org.mdsp.route;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdsp.route.internal.world.Clock;
import org.mdsp.route.internal.world.Trajectory;

/**
 * Where the truck is at each time. It moves in a straight line at a steady speed from each point to
 * the next.
 */
public final class Route {
  static {
    Trajectory.link(route -> route.trajectory, Route::new);
  }

  private final Trajectory trajectory;

  private Route(Trajectory trajectory) {
    this.trajectory = trajectory;
  }

  /** Starts a route. Its points are added in the order driven, and are taken as they are. */
  public static Builder builder() {
    return new Builder();
  }

  /** The first whole second at which the truck is on the route. */
  public long start() {
    return trajectory.start();
  }

  /** The last whole second at which the truck is on the route. */
  public long end() {
    return trajectory.end();
  }

  /**
   * Where the truck is at a time.
   *
   * @throws IllegalArgumentException if the time is not from {@link #start} to {@link #end}
   */
  public Place at(double time) {
    checkArgument(
        time >= (double) start() && time <= (double) end(),
        "the time %s is outside the %s",
        time,
        this);
    return trajectory.at(time);
  }

  /** The points in the order driven, after any cleaning. A stop is one place given twice. */
  public List<Point> points() {
    return IntStream.range(0, trajectory.places.size())
        .mapToObj(k -> new Point(trajectory.places.get(k), trajectory.time(k)))
        .toList();
  }

  /** Where the truck stands, in time order. A recording's stops are found from its fixes. */
  public ImmutableList<Stop> stops() {
    return trajectory.stops();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route that && trajectory.equals(that.trajectory);
  }

  @Override
  public int hashCode() {
    return trajectory.hashCode();
  }

  @Override
  public String toString() {
    return "route " + trajectory.span();
  }

  /** A place that the truck passes, and when. */
  public static final class Point {
    private final Place place;
    private final double time;

    private Point(Place place, double time) {
      this.place = place;
      this.time = time;
    }

    /** The place. */
    public Place place() {
      return place;
    }

    /** The time, in the route's seconds. */
    public double time() {
      return time;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Point that && place.equals(that.place) && time == that.time;
    }

    @Override
    public int hashCode() {
      return place.hashCode();
    }

    @Override
    public String toString() {
      return place + " at " + time + " s";
    }
  }

  /** Collects the points of a route. Not safe to share between threads. */
  public static final class Builder {
    private final List<Place> places = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();

    private Builder() {}

    /**
     * Adds a place where the truck stands from one second to another.
     *
     * @throws IllegalArgumentException as {@link #via} does
     */
    public Builder stop(Place place, double arrival, double departure) {
      return via(place, arrival).via(place, departure);
    }

    /**
     * Adds a place that the truck passes at this second.
     *
     * @throws IllegalArgumentException if the time is negative, or earlier than the one before
     */
    public Builder via(Place place, double time) {
      double earliest = times.isEmpty() ? 0 : times.get(times.size() - 1);
      checkArgument(time >= earliest, "at %s: the time %s is before %s", place, time, earliest);
      checkArgument(
          time < Trajectory.TOO_LATE, "at %s: the time %s is too large for seconds", place, time);
      places.add(place);
      times.add(time);
      return this;
    }

    /**
     * Returns the route.
     *
     * @throws IllegalArgumentException if it lasts less than a second, or more than seven days
     */
    public Route build() {
      return new Route(
          new Trajectory(places, Doubles.toArray(times), Clock.SECONDS, Trajectory.Survey.PLAIN));
    }
  }
}
