package org.mdsp.route;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place where the truck stands for a while. Times are in the route's seconds. */
public final class Stop {
  private final Place place;
  private final double arrival;
  private final double departure;
  private final String name;

  private Stop(Place place, double arrival, double departure, String name) {
    this.place = requireNonNull(place);
    this.arrival = arrival;
    this.departure = departure;
    this.name = requireNonNull(name);
  }

  /** Returns a stop, as {@link Route#stops} lists them. The name may be empty. */
  public static Stop of(Place place, double arrival, double departure, String name) {
    return new Stop(place, arrival, departure, name);
  }

  /** Where the truck stands. */
  public Place place() {
    return place;
  }

  /** When it arrives. */
  public double arrival() {
    return arrival;
  }

  /** When it drives on. */
  public double departure() {
    return departure;
  }

  /** What the route's file calls the stop, or the empty string. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stop that
        && place.equals(that.place)
        && arrival == that.arrival
        && departure == that.departure
        && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return Objects.hash(place, name);
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? place : name) + " from " + arrival + " to " + departure + " s";
  }
}
