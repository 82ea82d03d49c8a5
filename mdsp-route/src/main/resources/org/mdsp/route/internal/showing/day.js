// Joins the map, the timeline and the tables. Choosing an order marks it in all of them and brings it into view, and it stays
// chosen until another is. While none is, pointing at one marks it. Whatever comes from the user's files reaches the page only as text.
const day = JSON.parse(document.getElementById("data").textContent);
const orders = [...day.flights, ...day.unserved];
const detail = document.getElementById("detail");
let chosen = null;

function tell(text) {
  detail.hidden = !text;
  detail.textContent = text ?? "";
}

const atPlaceOf = order => orders.filter(other => other.at && order.at && other.at[0] === order.at[0] && other.at[1] === order.at[1]);

function mark(order) {
  const others = order ? atPlaceOf(order).filter(other => other !== order).map(other => other.id) : [];
  views.forEach(view => view.mark(order));
  tell(order && `${order.id}: ${order.text}${others.length > 0 ? `. At the same place: ${others.slice(0, 9).join(", ")}` : ""}`);
}

const actions = {
  point(order) {
    if (!chosen) {
      mark(order);
    }
  },
  // For a stop or a zone, which has only a description.
  describe(thing) {
    if (!chosen) {
      tell(thing?.text);
    }
  },
  choose(order, source) {
    chosen = order;
    mark(order);
    views.filter(view => order && view !== source).forEach(view => view.reveal(order));
  },
  // Where orders share a place, each click there chooses the next of them.
  nextAtPlaceOf(order) {
    const here = atPlaceOf(order);
    return here.includes(chosen) ? here[(here.indexOf(chosen) + 1) % here.length] : order;
  },
  pickByKey(event) {
    const step = {n: 1, p: -1, enter: 0}[event.key.toLowerCase()];
    if (step !== undefined && day.flights.length > 0 && !event.ctrlKey && !event.metaKey && !event.altKey && event.target.tagName !== "A") {
      const at = day.flights.indexOf(chosen);
      actions.choose(day.flights.at(at < 0 ? Math.min(step, 0) : (at + step) % day.flights.length));
    }
  },
};

// An id that is typed in full is chosen at once. Enter chooses the first that holds what is typed.
function find(text, loosely) {
  const wanted = text.trim().toLowerCase();
  const similar = orders.filter(order => order.id.toLowerCase().includes(wanted));
  const found = similar.find(order => order.id === text) ?? similar.find(order => order.id.toLowerCase() === wanted) ?? (loosely && similar[0]);
  document.getElementById("not-found").textContent = similar.length === 0 ? "There is no such order." : "";
  if (wanted && found) {
    actions.choose(found);
  }
}

const views = [mapView(day, actions), timelineView(day, actions), tablesView(day, actions)];
const finder = document.getElementById("find");
finder.oninput = () => find(finder.value, false);
finder.onkeydown = event => event.key !== "Enter" || find(finder.value, true);
document.getElementById("ids").append(...orders.map(order => Object.assign(document.createElement("option"), {value: order.id})));
document.querySelectorAll("button.order").forEach(button => button.onclick = () => find(button.textContent, false));

const crewButton = document.getElementById("show-crew");
crewButton.onclick = () => {
  crewButton.setAttribute("aria-pressed", document.body.classList.toggle("crew"));
  dispatchEvent(new Event("resize"));
};
document.getElementById("print").onclick = () => print();
detail.removeAttribute("aria-hidden");
detail.setAttribute("role", "status");
addEventListener("keydown", event => event.key === "Escape" && actions.choose(null));
