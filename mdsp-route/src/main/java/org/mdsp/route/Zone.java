package org.mdsp.route;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An area that no leg may touch, as {@link Day.Builder#noFly} was given it. */
public final class Zone {
  private final String name;
  private final ImmutableList<Place> outline;
  private final ImmutableList<List<Place>> holes;

  Zone(String name, List<Place> outline, List<List<Place>> holes) {
    this.name = requireNonNull(name);
    this.outline = ImmutableList.copyOf(outline);
    this.holes = holes.stream().map(ImmutableList::copyOf).collect(toImmutableList());
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** Its corners. The edges between them are straight in longitude and latitude. */
  public ImmutableList<Place> outline() {
    return outline;
  }

  /** The outlines of areas within it where drones may fly. */
  public ImmutableList<List<Place>> holes() {
    return holes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Zone that
        && name.equals(that.name)
        && outline.equals(that.outline)
        && holes.equals(that.holes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, outline, holes);
  }

  @Override
  public String toString() {
    return name;
  }
}
