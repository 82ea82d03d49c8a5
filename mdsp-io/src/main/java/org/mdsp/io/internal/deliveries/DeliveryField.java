package org.mdsp.io.internal.deliveries;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.mdsp.io.internal.tables.Field;

/** The five things that a file says about a delivery, and the headers that they go by. */
public enum DeliveryField implements Field {
  ID("id deliveryid orderid jobid parcelid identifier"),
  LAUNCH("launch start begin departure depart takeoff"),
  RENDEZVOUS("rendezvous end return finish landing"),
  ENERGY("energy cost energycost energyuse energyused consumption"),
  REWARD("reward profit value revenue");

  private static final Set<String> NAMES =
      Set.of("name", "delivery", "deliveryname", "job", "order");

  private final ImmutableSet<String> synonyms;

  DeliveryField(String synonyms) {
    this.synonyms = ImmutableSet.copyOf(Splitter.on(' ').splitToList(synonyms));
  }

  public static Optional<DeliveryField> labelled(String label) {
    return Arrays.stream(values())
        .filter(field -> field.label().equalsIgnoreCase(label.strip()))
        .findFirst();
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean isRequired() {
    return this != ID;
  }

  @Override
  public Set<String> synonyms() {
    return synonyms;
  }

  @Override
  public Set<String> fallbacks() {
    return this == ID ? NAMES : Set.of();
  }
}
