package org.mdsp.route.internal.flights;

import net.sf.geographiclib.Geodesic;
import org.mdsp.route.Place;

/** A place in metres from the centre of the earth, so that a distance takes one square root. */
record Point(double x, double y, double z) {
  static Point of(Place place) {
    double flattening = Geodesic.WGS84.Flattening();
    double eccentricitySquared = flattening * (2 - flattening);
    double sin = Math.sin(Math.toRadians(place.latitude()));
    double normal =
        Geodesic.WGS84.EquatorialRadius() / Math.sqrt(1 - eccentricitySquared * sin * sin);
    double fromAxis = normal * Math.cos(Math.toRadians(place.latitude()));
    double east = Math.toRadians(place.longitude());
    return new Point(
        fromAxis * Math.cos(east),
        fromAxis * Math.sin(east),
        normal * (1 - eccentricitySquared) * sin);
  }

  /** The level vector of one metre at a place, on a bearing in degrees. */
  static Point level(Place place, double bearing) {
    double north = Math.cos(Math.toRadians(bearing));
    double east = Math.sin(Math.toRadians(bearing));
    double latitude = Math.toRadians(place.latitude());
    double longitude = Math.toRadians(place.longitude());
    double inward = north * Math.sin(latitude);
    return new Point(
        -inward * Math.cos(longitude) - east * Math.sin(longitude),
        -inward * Math.sin(longitude) + east * Math.cos(longitude),
        north * Math.cos(latitude));
  }

  double chordTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** How far the other point lies from this one, along a vector of one metre. */
  double towards(Point other, Point direction) {
    return (other.x - x) * direction.x + (other.y - y) * direction.y + (other.z - z) * direction.z;
  }
}
