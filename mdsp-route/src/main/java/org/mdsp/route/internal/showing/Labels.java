package org.mdsp.route.internal.showing;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.mdsp.io.internal.Text;

/** Puts each name on a side of its point where it covers no other. */
final class Labels {
  private static final int LONGEST = 24;
  private static final double LETTER_WIDTH = 7.5;
  private static final double HEIGHT = 13;
  private static final int GAP = 7;

  private record Box(double left, double right, double baseline) {
    boolean overlaps(Box other) {
      return left < other.right
          && other.left < right
          && Math.abs(baseline - other.baseline) < HEIGHT;
    }
  }

  private final List<Box> taken = new ArrayList<>();

  /** Keeps names off a point. */
  void avoid(Frame.Spot spot) {
    taken.add(new Box(spot.x() - 3, spot.x() + 3, spot.y() + HEIGHT / 2));
  }

  /**
   * A text relative to its point. One that is not wanted, or has no room, shows only while its
   * order is marked.
   */
  String text(Frame.Spot spot, String name, String kind, boolean wanted) {
    String text = Ascii.truncate(name, LONGEST, "...");
    double width = LETTER_WIDTH * text.length();
    for (int side = 0; side < 4 && wanted; side++) {
      boolean west = side % 2 == 1;
      int down = side < 2 ? -5 : 14;
      double left = west ? spot.x() - GAP - width : spot.x() + GAP;
      Box box = new Box(left, left + width, spot.y() + down);
      if (left > 0 && box.right < Frame.WIDTH && taken.stream().noneMatch(box::overlaps)) {
        taken.add(box);
        return element(text, kind, west, down);
      }
    }
    return element(text, kind + " quiet", spot.x() > Frame.WIDTH / 2, -5);
  }

  private static String element(String text, String kind, boolean west, int down) {
    return "<text class=\""
        + kind
        + (west ? "\" text-anchor=\"end" : "")
        + "\" x=\""
        + (west ? -GAP : GAP)
        + "\" y=\""
        + down
        + "\">"
        + Text.html(text)
        + "</text>";
  }
}
