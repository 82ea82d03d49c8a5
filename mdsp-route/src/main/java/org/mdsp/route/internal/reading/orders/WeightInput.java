package org.mdsp.route.internal.reading.orders;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Cells;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.Records;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.io.internal.values.Measured;
import org.mdsp.io.internal.values.Numbers;
import org.mdsp.io.internal.values.Unit;

/**
 * Reads what each order weighs. The unit may be in the header, the cell or a column, and a weight
 * may be for one piece of several.
 */
final class WeightInput {
  private static final Set<String> WEIGHTS = Set.of("weight", "mass", "payload", "wt", "gewicht");
  private static final Set<String> PER_PIECE =
      Set.of("unit", "each", "item", "lineitem", "piece", "pc", "ea");
  private static final Set<String> IN_ALL = Set.of("total", "gross", "gesamt");
  private static final Set<String> NOT_WEIGHTS =
      Set.of(
          "price",
          "cost",
          "rate",
          "fee",
          "value",
          "revenue",
          "reward",
          "profit",
          "max",
          "maximum",
          "limit",
          "capacity");
  private static final Set<Unit.Dimension> MASS = Set.of(Unit.Dimension.MASS);
  private static final Pattern BRACKETED = Pattern.compile(".*[(\\[].*");

  private final Rows rows;

  /** Joins a column of units to the weights, so this comes before their numbers are surveyed. */
  WeightInput(Rows rows) {
    this.rows = rows;
    Cells units = rows.column(OrderField.WEIGHT_UNIT);
    Cells weights = rows.column(OrderField.WEIGHT);
    // A column that is only called "unit" may hold flat numbers.
    if (!rows.has(OrderField.WEIGHT)
        || !rows.has(OrderField.WEIGHT_UNIT)
        || (units.rank > 1
            && IntStream.range(0, rows.size()).noneMatch(row -> isMass("1 " + units.get(row))))) {
      return;
    }
    rows.use(OrderField.WEIGHT_UNIT, "");
    rows.replace(
        OrderField.WEIGHT,
        weights.header,
        row -> {
          String weight = weights.get(row);
          boolean settled =
              weight.isEmpty()
                  || isMass(weight)
                  || (units.get(row).isEmpty()
                      && (weight.matches("[0.,]+")
                          || Unit.ofHeader(weights.header, MASS).isPresent()));
          if (!settled && !isMass("1 " + units.get(row))) {
            rows.reject(row, OrderField.WEIGHT_UNIT, "expected kg, g, lb or oz");
          }
          return new Records.Cell(
              settled ? weight : weight + " " + units.get(row), weights.isTyped(row));
        });
  }

  /**
   * A weight for the whole order comes before one for each piece, and either before a header with
   * only a unit.
   */
  static int rank(Header header) {
    if (unitRank(header) == 1) {
      return 0;
    }
    if (header.is("weight weightkg weightg weightlb weightlbs")) {
      return 1;
    }
    if (!Collections.disjoint(WEIGHTS, header.words())) {
      return isPerPiece(header) ? 3 : 2;
    }
    if (header.is("kg lb lbs grams load")) {
      return 4;
    }
    return Unit.ofHeader(header.text(), MASS).isPresent()
            && Collections.disjoint(NOT_WEIGHTS, header.words())
            && !header.isMoney()
        ? 5
        : 0;
  }

  static int unitRank(Header header) {
    return header.rank(
        "weightunit weightunits weightuom massunit unitofweight gewichtseinheit",
        "unit uom unitofmeasure einheit");
  }

  private static boolean isPerPiece(Header header) {
    return !Collections.disjoint(PER_PIECE, header.words())
        && Collections.disjoint(IN_ALL, header.words());
  }

  private static boolean isMass(String cell) {
    return Unit.split(cell).unit().filter(unit -> MASS.contains(unit.dimension)).isPresent();
  }

  /** In kg, and 0 if the table has no weights. */
  BigDecimal[] kg(Numbers numbers) throws BadInput {
    BigDecimal[] kg = new BigDecimal[rows.size()];
    Arrays.fill(kg, BigDecimal.ZERO);
    if (!rows.has(OrderField.WEIGHT)) {
      return kg;
    }
    Measured weights = numbers.measured(OrderField.WEIGHT, MASS);
    Header header = Header.of(rows.column(OrderField.WEIGHT).header);
    boolean multiplied =
        rows.has(OrderField.QUANTITY)
            && (isPerPiece(header) || rows.choices.header(OrderField.QUANTITY) != null);
    BigDecimal[] each = weights.in(Unit.KILOGRAM);
    BigDecimal[] pieces =
        multiplied
            ? new Numbers(rows, List.of(OrderField.QUANTITY)).column(OrderField.QUANTITY)
            : kg;
    Arrays.setAll(kg, row -> multiplied ? each[row].multiply(pieces[row]) : each[row]);
    rows.use(
        OrderField.WEIGHT,
        rows.isUsed(OrderField.WEIGHT_UNIT) ? "" : "in " + weights.unit().orElse(Unit.KILOGRAM));
    if (multiplied) {
      rows.use(OrderField.QUANTITY, "times the weight");
    } else if (rows.has(OrderField.QUANTITY) && Collections.disjoint(IN_ALL, header.words())) {
      rows.warn(
          Text.quote(header.text())
              + " is taken for the whole order; if it is for one piece, give --column "
              + Text.quote("quantity=" + rows.column(OrderField.QUANTITY).header)
              + ", and if not, --column quantity=");
    }
    if (weights.unit().isEmpty() && BRACKETED.matcher(header.text()).matches()) {
      rows.warn(Text.quote(header.text()) + " names no unit of kg, g, lb or oz, and is read in kg");
    }
    return kg;
  }
}
