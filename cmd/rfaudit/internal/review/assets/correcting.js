// Correcting the reading. The upload page has the file audited again, and puts the new review in this one's place.

/** @typedef {Record<string, string | number | number[]>} Entry a correction, with the keys that it has in rfaudit.toml */
/** @typedef {{printed: string, is: string, unit: string, printed_unit: string, one: Entry, all: Entry | null}} PrintedNumber */
/**
 * @typedef {object} Host
 * @property {(pending: Entry[]) => Promise<void>} correct
 * @property {() => Promise<void>} undo
 * @property {(template: string) => Promise<void>} remember for this report alone if the template is empty
 * @property {(entry: Entry) => Promise<void>} forget
 * @property {() => Promise<void>} showAllPages
 * @property {() => boolean} canUndo
 */

/** @param {string} id */
const dataOf = (id) => JSON.parse(document.getElementById(id)?.textContent ?? "null");

/** @type {{digest: string, template: string, pending: Entry[], numbers: PrintedNumber[]}} */
const reading = dataOf("correcting-data");
/** @type {Host} */
let host;

/** Shows the controls. The upload page calls this. @param {Host} to @param {string} news */
function connect(to, news) {
  if (!reading) return;
  host = to;
  document.body.classList.add("connected");
  unsaved ||= reading.pending.length > 0;
  all(document, "[data-action=undo]")[0].hidden = !host.canUndo();
  tell(news || (reading.pending.length > 0 ? "Not remembered yet." : ""));
}

/** @param {string} news */
function tell(news, failed = false) {
  const [line] = all(document, ".news");
  line.textContent = news;
  line.classList.toggle("failed", failed);
  all(document, ".bench")[0].hidden = news === "" && !host.canUndo();
}

/** Asks the upload page for one thing at a time. @param {() => Promise<void>} request */
async function ask(request) {
  if (document.body.classList.contains("busy")) return;
  document.body.classList.add("busy");
  tell("Checking again…");
  try {
    await request();
  } catch (error) {
    tell(/** @type {Error} */ (error).message, true);
  }
  document.body.classList.remove("busy");
}

/** @param {Entry[]} entries */
function addCorrections(entries) {
  ask(() => host.correct([...reading.pending, ...entries.map((entry) => ({ digest: reading.digest, ...entry }))]));
}

/** @param {string} name */
const field = (name) => /** @type {HTMLInputElement & HTMLSelectElement} */ (document.querySelector(`.live [name="${name}"]`));
/** @param {string} value */
const reach = (value) => /** @type {HTMLInputElement} */ (document.querySelector(`[name=reach][value=${value}]`));
/** @param {Element | null} mark @returns {PrintedNumber | undefined} */
const numberAt = (mark) => reading?.numbers?.[Number(mark?.getAttribute("data-number")) - 1];

/** Shows the form for the chosen number, set to how it is read. @param {Element | null} mark */
function offerCorrection(mark) {
  if (!host) return;
  const [form] = all(document, ".number-form");
  const number = numberAt(mark);
  form.hidden = !number;
  if (number) {
    form.closest(".inspector")?.classList.add("open");
    all(form, ".printed")[0].textContent = number.printed;
    field("is").value = number.is;
    if (field("is").selectedIndex < 0) field("is").value = "";
    offerUnits(number);
    const { heading, label } = number.all ?? {};
    all(form, ".all")[0].hidden = !number.all;
    all(form, ".all span")[0].textContent = label ? `Every number after “${label}”` : `The whole column${heading ? ` “${heading}”` : ""}`;
    reach(number.all ? "all" : "one").checked = true;
  } else if (!mark) {
    form.closest(".inspector")?.classList.remove("open");
  }
  showReach();
}

/** @param {PrintedNumber} number */
function offerUnits(number) {
  const units = field("is").selectedOptions[0]?.dataset.units?.split(" ").filter(Boolean) ?? [];
  field("unit").replaceChildren(...units.map((unit) => new Option(unit)));
  field("unit").value = [number.is === field("is").value ? number.unit : "", number.printed_unit].find((unit) => units.includes(unit)) ?? units[0];
  field("unit").hidden = units.length < 2;
}

/** Outlines the numbers that the correction would be about. */
function showReach() {
  const group = reach("all").checked ? numberAt(chosen)?.all : null;
  const wanted = group && JSON.stringify(group);
  for (const mark of document.querySelectorAll(wanted ? "[data-number]" : ".alike")) {
    mark.classList.toggle("alike", Boolean(wanted) && JSON.stringify(numberAt(mark)?.all) === wanted);
  }
}

function correctNumber() {
  const number = numberAt(chosen);
  if (!number || !check(field("is"), field("is").value ? "" : "Choose what the number is.")) return;
  const entry = { ...(reach("all").checked ? number.all : number.one), is: field("is").value };
  // Another row, or the next report, may print another unit.
  const followsPrint = !("number" in entry) && field("unit").value === number.printed_unit;
  addCorrections([field("unit").hidden || followsPrint ? entry : { ...entry, unit: field("unit").value }]);
}

/** @param {HTMLInputElement} input @param {string} complaint */
function check(input, complaint) {
  input.setCustomValidity(complaint);
  return input.reportValidity();
}

/** Reads "2, 5-7". @param {string} text @param {number} last @returns {number[] | null} */
function pagesIn(text, last) {
  const pages = new Set();
  for (const part of text.replace(/\s*[-–]\s*/g, "-").split(/[\s,;]+/).filter(Boolean)) {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
    if (!(+from >= 1 && +from <= +to && +to <= last)) return null;
    for (let page = +from; page <= +to; page++) pages.add(page);
  }
  return [...pages];
}

/** Makes a correction of each field that was filled in or changed. */
function supply() {
  /** @type {Entry[]} */
  const entries = [];
  for (const name of ["frequency-mhz", "gain-dbi", "distance-mm"]) {
    const text = field(name).value.trim().replace("−", "-");
    const isNumber = /^[-+]?\d*[.,]?\d+$/.test(text) && !/^[1-9]\d{0,2},\d{3}$/.test(text); // "2,450" reads two ways
    if (!check(field(name), text && !isNumber ? "Give a number without its unit, such as 2450 or 2.5." : "")) return;
    if (text) entries.push({ [name]: Number(text.replace(",", ".")) });
  }
  if (field("leave-out")) {
    const last = Number(field("leave-out").dataset.pages);
    const pages = pagesIn(field("leave-out").value, last);
    if (!check(field("leave-out"), pages ? "" : `Give pages from 1 to ${last}, separated by commas.`)) return;
    if (pages?.length) entries.push({ "leave-out": pages });
  }
  for (const name of ["regime", "method"]) {
    const [option] = field(name).selectedOptions;
    if (option.value && !option.defaultSelected) entries.push({ [name]: option.value });
    const isWithdrawn = !option.value && field(name).querySelector("[selected]");
    if (!check(field(name), isWithdrawn ? "To go by the report again, click Take back or Forget in the list above." : "")) return;
  }
  if (entries.length > 0) addCorrections(entries);
  else check(field("frequency-mhz"), "Fill in or choose at least one of these.");
}

/** @param {Element} button */
const indexAt = (button) => Number(button.getAttribute("data-index"));

/** @type {Record<string, (report: Element, button: Element) => void>} */
const correctingActions = {
  correct: correctNumber,
  supply,
  "leave-out": (_, button) => addCorrections([{ "leave-out": [indexAt(button)] }]),
  "take-back": (_, button) => ask(() => host.correct(reading.pending.filter((_, i) => i !== indexAt(button)))),
  undo: () => ask(() => host.undo()),
  "remember-report": () => ask(() => host.remember("")),
  "remember-template": () => ask(() => host.remember(reading.template)),
  forget: (_, button) => ask(() => host.forget(dataOf("saved-data")[indexAt(button)].Entry)),
  "all-pages": () => ask(() => host.showAllPages()),
};

document.addEventListener("click", (event) => {
  const mark = host && event.target instanceof Element && event.target.closest("[data-number]:not([href])");
  if (mark) choose(mark);
});

document.addEventListener("input", (event) => {
  if (!(event.target instanceof Element) || !event.target.closest(".live")) return;
  all(document, ".live [name]").forEach((input) => /** @type {HTMLInputElement} */ (input).setCustomValidity(""));
  const number = numberAt(chosen);
  if (number && event.target === field("is")) offerUnits(number);
  showReach();
});

document.addEventListener("keydown", (event) => {
  const form = event.key === "Enter" && event.target instanceof HTMLInputElement && event.target.closest("[data-enter]");
  if (form) all(form, `[data-action=${form.getAttribute("data-enter")}]`)[0].click();
});

