// The tables of flights and of unserved orders. It returns a view that can mark an order and bring it into view.
function tablesView(day, actions) {
  const rows = new Map();
  let markedRow = null;
  const view = {
    mark(order) {
      markedRow?.classList.remove("marked");
      markedRow = rows.get(order);
      markedRow?.classList.add("marked");
    },
    // Only the table's own pane scrolls, so that the page stays where it is under the pointer.
    reveal(order) {
      const row = rows.get(order);
      const pane = row.closest(".scroll");
      pane.scrollTop += row.getBoundingClientRect().top - pane.getBoundingClientRect().top - pane.clientHeight / 2;
    },
  };

  // Each table is one stop for the Tab key, and the arrow keys move the choice within it.
  function listen(row, order, isFirst) {
    rows.set(order, row);
    row.tabIndex = isFirst ? 0 : -1;
    row.onmouseenter = row.onfocus = () => actions.point(order);
    row.onmouseleave = row.onblur = () => actions.point(null);
    row.onclick = () => actions.choose(order, view);
    row.onkeydown = event => {
      const next = {ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling, Enter: row, " ": row}[event.key];
      if (next) {
        event.preventDefault();
        next.focus({preventScroll: true});
        next.click();
        next.scrollIntoView({block: "nearest"});
      }
    };
  }

  for (const [id, orders] of [["flights", day.flights], ["unserved", day.unserved]]) {
    document.querySelectorAll(`#${id} tbody tr`).forEach((row, k) => listen(row, orders[k], k === 0));
  }
  // A phone has no room for a row of headers, so the style sheet shows each beside its cell.
  for (const table of document.querySelectorAll("table")) {
    const headers = [...table.tHead.rows[0].cells].map(cell => cell.textContent);
    table.querySelectorAll("td").forEach(cell => {
      if (!["order", "time", "task"].includes(headers[cell.cellIndex].toLowerCase())) {
        cell.dataset.header = headers[cell.cellIndex];
      }
    });
  }
  return view;
}
