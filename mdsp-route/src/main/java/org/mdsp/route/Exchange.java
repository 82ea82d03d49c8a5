package org.mdsp.route;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A way to serve an order that a plan leaves: a flight to add, and the flights to drop for it. */
public final class Exchange {
  private final Flight flight;
  private final ImmutableList<Flight> replaced;

  private Exchange(Flight flight, List<Flight> replaced) {
    this.flight = requireNonNull(flight);
    this.replaced = ImmutableList.copyOf(replaced);
  }

  /** Returns an exchange, as {@link Plan#exchanges} lists them. */
  public static Exchange of(Flight flight, List<Flight> replaced) {
    return new Exchange(flight, replaced);
  }

  /** The flight to add, with its drone and its battery. */
  public Flight flight() {
    return flight;
  }

  /** The plan's flights that must go. The others stay as they are. */
  public ImmutableList<Flight> replaced() {
    return replaced;
  }

  /** How much less the plan then earns. It is negative if it earns more. */
  public BigDecimal cost() {
    return replaced.stream()
        .map(each -> each.order().reward())
        .reduce(flight.order().reward().negate(), BigDecimal::add);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exchange that
        && flight.equals(that.flight)
        && replaced.equals(that.replaced);
  }

  @Override
  public int hashCode() {
    return Objects.hash(flight, replaced);
  }

  @Override
  public String toString() {
    return flight + ", in place of " + Lists.transform(replaced, Flight::order);
  }
}
