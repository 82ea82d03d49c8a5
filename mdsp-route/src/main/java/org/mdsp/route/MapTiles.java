package org.mdsp.route;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdsp.io.internal.Text;

/**
 * A tile server that puts streets beneath a report's map. Whoever opens the report asks the server
 * for the tiles in view, so the server learns the area. Immutable.
 */
public final class MapTiles {
  private static final Pattern ADDRESS =
      Pattern.compile("(?s)((?i:https?)://((?:[A-Za-z0-9.-]|\\{s\\}){1,253})(?::\\d{1,5})?)[/?].*");
  private static final Pattern KNOWN = Pattern.compile("\\{(?:[sxyzr]|-y)\\}");

  private final String urlTemplate;
  private final String origin;
  private final String attribution;

  private MapTiles(String urlTemplate, String origin, String attribution) {
    this.urlTemplate = urlTemplate;
    this.origin = origin;
    this.attribution = requireNonNull(attribution);
  }

  /**
   * The server with this address, such as {@code https://tiles.example.org/{z}/{x}/{y}.png}. The
   * map credits its host.
   *
   * @throws IllegalArgumentException unless the address is http or https, and holds the places of
   *     z, x and y
   */
  public static MapTiles of(String urlTemplate) {
    Matcher address = ADDRESS.matcher(urlTemplate);
    checkArgument(
        address.matches()
            && urlTemplate.contains("{z}")
            && urlTemplate.contains("{x}")
            && (urlTemplate.contains("{y}") || urlTemplate.contains("{-y}"))
            && !KNOWN.matcher(urlTemplate).replaceAll("").contains("{"),
        "--tiles: %s is not an address such as https://tiles.example.org/{z}/{x}/{y}.png",
        Text.quote(urlTemplate));
    return new MapTiles(
        urlTemplate, address.group(1), "Tiles from " + address.group(2).replace("{s}.", ""));
  }

  /** Returns a copy with the credit that the tiles' licence asks for. It is shown as plain text. */
  public MapTiles withAttribution(String text) {
    return new MapTiles(urlTemplate, origin, text);
  }

  /** The address, as it was given. */
  public String urlTemplate() {
    return urlTemplate;
  }

  /**
   * The scheme, host and port. They hold only characters that are safe in a content security
   * policy.
   */
  public String origin() {
    return origin;
  }

  /** The credit that the map shows. */
  public String attribution() {
    return attribution;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MapTiles that
        && urlTemplate.equals(that.urlTemplate)
        && attribution.equals(that.attribution);
  }

  @Override
  public int hashCode() {
    return Objects.hash(urlTemplate, attribution);
  }

  /** Returns the {@link #origin}. */
  @Override
  public String toString() {
    return origin;
  }
}
