package org.mdsp.route.internal.reading;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.mdsp.io.internal.deliveries.DeliveryField;
import org.mdsp.io.internal.deliveries.Ids;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.Layout;

/** What a file says about an order, and the headers that each field goes by. */
public enum OrderField implements Field {
  ID,
  LATITUDE,
  LONGITUDE,
  WEIGHT,
  REWARD;

  public static final Layout LAYOUT =
      new Layout("order", "orders", 20_000, List.of(values()), List.of("version"));

  private static final Set<String> WEIGHTS = Set.of("weight", "mass", "payload", "wt", "gewicht");

  @Override
  public boolean isRequired(Set<Field> present) {
    return this == LATITUDE || this == LONGITUDE;
  }

  @Override
  public int rank(Header header) {
    return switch (this) {
      case ID -> Ids.rank(header);
      case LATITUDE -> Coordinates.latitudeRank(header);
      case LONGITUDE -> Coordinates.longitudeRank(header);
      case WEIGHT ->
          header.is("weight weightkg weightg weightlb weightlbs")
              ? 1
              : !Collections.disjoint(WEIGHTS, header.words())
                  ? 2
                  : header.rank("", "", "kg lb lbs grams load");
      case REWARD -> DeliveryField.REWARD.rank(header);
    };
  }

  @Override
  public boolean mustBeClear(int rank) {
    return this != ID || rank < Ids.GUESSED;
  }
}
