// Choosing values and following links, and the page's buttons.

/** The value whose working is shown. @type {Element | null} */
let chosen = null;

/** @param {Element} mark @param {boolean} on */
function light(mark, on) {
  mark.classList.toggle("chosen", on);
  for (const id of mark.getAttribute("data-inputs")?.split(" ") ?? []) {
    document.getElementById(id)?.classList.toggle("feeds", on);
  }
  const detail = document.getElementById(`${mark.id}-detail`);
  detail?.toggleAttribute("hidden", !on);
  detail?.closest(".inspector")?.classList.toggle("open", on);
}

/** Shows a value's working and lights its inputs. @param {Element | null} mark */
function choose(mark) {
  if (chosen) light(chosen, false);
  chosen = mark;
  offerCorrection(mark);
  if (!(mark instanceof HTMLElement || mark instanceof SVGElement)) return;
  light(mark, true);
  mark.focus({ preventScroll: true });
  mark.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** Chooses the value before or after the chosen one. @param {Element} report @param {-1 | 1} direction */
function step(report, direction) {
  const marks = [...report.querySelectorAll(".mark[href]")];
  const at = chosen ? marks.indexOf(chosen) : -1;
  const next = marks.at(at < 0 ? Math.min(direction, 0) : (at + direction) % marks.length);
  if (!next) return;
  const { top, bottom } = next.getBoundingClientRect();
  if (top < 0 || bottom > innerHeight) next.scrollIntoView({ block: "center" });
  choose(next);
}

/** Follows a link to a mark. @param {Element} link @param {Element} mark */
function jump(link, mark) {
  // Looking at an input keeps its result chosen. A bare input has no working, so a value that uses it is chosen.
  if (!link.closest(".inspector")) {
    const users = `[data-inputs~="${mark.id}"]`;
    choose(mark.hasAttribute("href") ? mark : document.querySelector(`.wrong${users}`) ?? document.querySelector(users));
  }
  if (link !== mark) mark.scrollIntoView({ block: "center", inline: "center" });
}

/** @type {Record<string, (report: Element, button: Element) => void>} */
const actions = {
  ...correctingActions,
  copy: copyComment,
  save: download,
  dismiss: (_, button) => askForReason(button),
  confirm: dismiss,
  restore,
  print: () => window.print(),
  previous: (report) => step(report, -1),
  next: (report) => step(report, 1),
  close: () => choose(null),
};

document.addEventListener("click", (event) => {
  const control = event.target instanceof Element ? event.target.closest("[data-action], a[href^='#']") : null;
  const report = control?.closest(".report");
  if (!control || !report) return;
  actions[control.getAttribute("data-action") ?? ""]?.(report, control);
  const target = document.getElementById(control.getAttribute("href")?.slice(1) ?? "");
  if (target?.classList.contains("mark")) {
    event.preventDefault();
    jump(control, target);
  }
});

/** @param {Event} event */
function isTyping(event) {
  return event.target instanceof Element && event.target.matches("textarea, select, [type=text], [type=radio]");
}

document.addEventListener("keydown", (event) => {
  const report = chosen?.closest(".report");
  if (!report || event.altKey || event.ctrlKey || event.metaKey || isTyping(event)) return;
  if (event.key === "Escape") choose(null);
  if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
    event.preventDefault();
    step(report, event.key === "ArrowLeft" ? -1 : 1);
  }
});

// A quoted row that is too wide for the screen starts at its finding's value.
for (const value of document.querySelectorAll(".evidence td .value:not(.feeds)")) {
  const row = value.closest(".evidence");
  row?.scrollBy(value.getBoundingClientRect().right + 24 - row.getBoundingClientRect().right, 0);
}

// Paper cannot be clicked, so it gets every margin and every value's working.
window.addEventListener("beforeprint", () => {
  const closed = document.querySelectorAll(":is(.values, .more, .margin.bad):not([open])");
  closed.forEach((details) => details.toggleAttribute("open", true));
  window.addEventListener("afterprint", () => closed.forEach((details) => details.removeAttribute("open")), { once: true });
});
