package org.mdsp.route.internal.reading.formats;

/**
 * A point of GPX, KML or GeoJSON, as it is written. Either time may be empty, and so may the mark
 * that says whether the fix is valid.
 */
public record WrittenPoint(
    int line, String latitude, String longitude, String time, String departure, String valid) {
  public WrittenPoint(int line, String latitude, String longitude) {
    this(line, latitude, longitude, "", "", "");
  }

  public WrittenPoint at(String arrival, String leaving) {
    return new WrittenPoint(line, latitude, longitude, arrival, leaving, valid);
  }
}
