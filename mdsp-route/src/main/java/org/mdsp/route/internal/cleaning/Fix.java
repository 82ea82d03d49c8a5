package org.mdsp.route.internal.cleaning;

import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;

/**
 * One reported position of the truck.
 *
 * @param line where the file has it
 * @param time in seconds, or NaN if the file gives none
 * @param valid false if the file marks it as invalid, or gives it no coordinates
 * @param name what the file calls the point, or empty
 */
public record Fix(int line, Place place, double time, boolean valid, String name) {
  public boolean isTimed() {
    return !Double.isNaN(time);
  }

  public Fix at(double other) {
    return new Fix(line, place, other, valid, name);
  }

  double metresTo(Fix other) {
    return Geodesy.roughMetres(place, other.place);
  }
}
