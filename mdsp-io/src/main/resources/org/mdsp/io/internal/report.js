const detail = document.getElementById("detail");
for (const kind of ["mouseover", "focusin"]) {
  document.addEventListener(kind, event => {
    const item = event.target.closest("[tabindex][aria-label]");
    detail.hidden = !item;
    detail.textContent = item ? item.getAttribute("aria-label") : "";
  });
}
addEventListener("beforeprint", () => {
  for (const section of document.querySelectorAll("details")) {
    section.open = true;
  }
});
