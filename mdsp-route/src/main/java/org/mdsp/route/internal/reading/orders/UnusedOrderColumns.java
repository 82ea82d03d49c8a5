package org.mdsp.route.internal.reading.orders;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.Field;
import org.mdsp.io.internal.tables.Header;
import org.mdsp.io.internal.tables.Rows;
import org.mdsp.route.internal.reading.columns.UnusedColumns;

/** Warns of the columns of orders that were left out, and that may change the plan. */
final class UnusedOrderColumns {
  private static final ImmutableList<UnusedColumns.Hint> HINTS =
      ImmutableList.of(
          new UnusedColumns.Hint(
              List.of(OrderField.WEIGHT), header -> true, "every parcel counts as 0 kg"),
          new UnusedColumns.Hint(
              List.of(OrderField.REWARD),
              UnusedColumns.words(
                      "price fee amount priority prize score payment income earnings margin preis"
                          + " wert")
                  .or(Header::isMoney),
              "every order earns 1"),
          new UnusedColumns.Hint(
              List.of(OrderField.WINDOW, OrderField.WINDOW_START, OrderField.WINDOW_END),
              UnusedColumns.words(
                  "window slot deadline due promised earliest latest eta appointment cutoff tw"),
              "no order has a window"),
          new UnusedColumns.Hint(
              List.of(OrderField.REQUIRED),
              UnusedColumns.words("must urgent mandatory critical"),
              "no order is required"));

  private UnusedOrderColumns() {}

  static void warn(Rows rows) {
    UnusedColumns.warn(rows, HINTS);
    for (String header : rows.leftOut()) {
      if (rows.has(OrderField.WEIGHT)
          && WeightInput.rank(Header.of(header)) > 0
          && rows.choices.header(OrderField.WEIGHT) == null) {
        rows.warn(
            "the weight is read from "
                + Text.quote(rows.column(OrderField.WEIGHT).header)
                + ", and not from "
                + Text.quote(header)
                + "; choose with --column weight=HEADER");
      }
    }
    if (!rows.isUsed(OrderField.WINDOW_START) == rows.isUsed(OrderField.WINDOW_END)) {
      Field other =
          rows.isUsed(OrderField.WINDOW_START) ? OrderField.WINDOW_END : OrderField.WINDOW_START;
      UnusedColumns.warn(
          rows,
          List.of(
              new UnusedColumns.Hint(
                  List.of(other),
                  UnusedColumns.words("window slot from to until start end open close"),
                  "the windows have only one end")));
    }
  }
}
