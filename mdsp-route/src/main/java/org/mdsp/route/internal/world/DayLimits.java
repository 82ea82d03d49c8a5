package org.mdsp.route.internal.world;

/** The most that a day may hold. Each is far above real use. */
public final class DayLimits {
  public static final int ORDERS = 20_000;

  /** The limit for all the zones of a day together. */
  public static final int ZONE_VERTICES = 500_000;

  /** The limit for the points of a route's file. */
  public static final int ROUTE_POINTS = 500_000;

  private DayLimits() {}
}
