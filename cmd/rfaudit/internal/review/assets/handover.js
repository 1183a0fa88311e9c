// Handing over from one review of a file to the next, so that a correction costs neither decisions nor the place on the page.

/** @typedef {{reason: string, ticks: boolean[]}} Decision */
/** @typedef {{decisions: Record<string, Decision>, reviewer: string, scroll: number, chosen?: {key: string, top: number}, settingsOpen: boolean}} Handover */

/** @param {Element} parent */
const boxesIn = (parent) => /** @type {HTMLInputElement[]} */ (all(parent, "[type=checkbox]"));
const reviewerField = () => /** @type {HTMLInputElement} */ (all(document, ".reviewer")[0]);

/** The findings and open points, by what they say and where. A finding that now says something else is decided anew. */
function decidable() {
  const seen = new Map();
  return all(document, "[data-decides]").map((element) => {
    const key = element.dataset.decides;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return { key: `${key} ${seen.get(key)}`, element };
  });
}

/** @returns {Handover} */
function handOver() {
  const decisions = decidable().map(({ key, element }) => [
    key, { reason: element.querySelector(".given-reason")?.textContent ?? "", ticks: boxesIn(element).map((box) => box.checked) },
  ]);
  const key = chosen?.getAttribute("data-key");
  const top = chosen?.getBoundingClientRect().top ?? -1;
  return {
    decisions: Object.fromEntries(decisions), reviewer: reviewerField().value, scroll: scrollY,
    chosen: key && top >= 0 && top < innerHeight ? { key, top } : undefined, settingsOpen: document.querySelector(".settings[open]") !== null,
  };
}

/** @param {Handover} from */
function takeOver(from) {
  let decided = from.reviewer !== "";
  reviewerField().value = from.reviewer;
  for (const { key, element } of decidable()) {
    const { reason = "", ticks = [] } = from.decisions[key] ?? {};
    boxesIn(element).forEach((box, i) => (box.checked = ticks[i] ?? box.checked));
    if (reason) {
      all(element, ".given-reason")[0].textContent = reason;
      element.classList.add("dismissed");
    }
    decided ||= reason !== "" || boxesIn(element).some((box) => box.checked !== box.defaultChecked);
  }
  if (decided) record(all(document, ".report")[0]);

  document.querySelector(".settings")?.toggleAttribute("open", from.settingsOpen);
  scrollTo(0, from.scroll);
  const mark = from.chosen && document.querySelector(`[data-key="${from.chosen.key}"]`);
  if (!mark || !from.chosen) return;
  choose(mark);
  scrollBy(0, mark.getBoundingClientRect().top - from.chosen.top);
}

