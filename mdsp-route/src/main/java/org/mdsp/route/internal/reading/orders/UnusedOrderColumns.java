package org.mdsp.route.internal.reading.orders;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.Predicate;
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

  /** Headers that no field can take, and what the plan does for want of them. */
  private record Unread(Predicate<Header> suggests, Predicate<Rows> matters, String without) {}

  private static final ImmutableList<Unread> UNREAD =
      ImmutableList.of(
          new Unread(
              UnusedColumns.words(
                      "status cancel cancelled canceled cancellation cancelation void voided"
                          + " deleted active inactive hold refunded fulfilled delivered completed"
                          + " done skip exclude excluded storniert storno")
                  .or(
                      header ->
                          header.is("orderstate deliverystate orderstatus iscancelled iscanceled")),
              rows -> true,
              "every row is planned, even one that is cancelled or done, so take those out of the"
                  + " file"),
          new Unread(
              UnusedColumns.words("priority prio urgency importance express rush vip"),
              rows -> true,
              "only the reward, and whether it is required, decide which order goes first"),
          new Unread(
              UnusedColumns.words("window windows slot tw zeitfenster earliest latest deadline")
                  .or(
                      header ->
                          header.stem().matches(".*(window|slot|tw)(start|end|from|to)?\\d.*"))
                  .and(header -> !header.isDate()),
              rows ->
                  rows.isUsed(OrderField.WINDOW)
                      || (rows.isUsed(OrderField.WINDOW_START)
                          && rows.isUsed(OrderField.WINDOW_END)),
              "an order has only one window"),
          new Unread(
              header ->
                  header.isDate()
                      && UnusedColumns.words("due delivery deliver ship dispatch").test(header),
              rows ->
                  !rows.has(OrderField.WINDOW_DATE)
                      && !rows.choices.columns().containsKey(OrderField.WINDOW_DATE),
              "every order counts as due on this route; for a delivery date, give --column"
                  + " window-date=HEADER"));

  private UnusedOrderColumns() {}

  static void warn(Rows rows) {
    UnusedColumns.warn(rows, HINTS);
    for (Unread unread : UNREAD) {
      List<String> likely =
          rows.leftOut().stream()
              .filter(header -> unread.suggests.test(Header.of(header)))
              .map(Text::quote)
              .toList();
      if (!likely.isEmpty() && unread.matters.test(rows)) {
        rows.warn(
            Text.some(likely)
                + (likely.size() == 1 ? " is" : " are")
                + " left out: "
                + unread.without);
      }
    }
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
