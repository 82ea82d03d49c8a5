package org.mdsp.route;

import org.jspecify.annotations.Nullable;

/** A point on the earth, in degrees of WGS 84. */
public final class Place {
  private final double latitude;
  private final double longitude;

  private Place(double latitude, double longitude) {
    this.latitude = latitude;
    this.longitude = longitude;
  }

  /**
   * Returns the place. North and east are positive.
   *
   * @throws IllegalArgumentException unless the latitude is from -90 to 90, and the longitude from
   *     -180 to 180
   */
  public static Place of(double latitude, double longitude) {
    if (!(Math.abs(latitude) <= 90)) {
      throw new IllegalArgumentException(
          "the latitude " + latitude + " is not from -90 to 90 degrees");
    } else if (!(Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException(
          "the longitude " + longitude + " is not from -180 to 180 degrees");
    }
    return new Place(latitude, longitude);
  }

  /** The degrees north of the equator. */
  public double latitude() {
    return latitude;
  }

  /** The degrees east of Greenwich. */
  public double longitude() {
    return longitude;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place that
        && Double.compare(latitude, that.latitude) == 0
        && Double.compare(longitude, that.longitude) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(latitude) + Double.hashCode(longitude);
  }

  @Override
  public String toString() {
    return latitude() + ", " + longitude();
  }
}
