// Signing off. Every decision is written into the page itself, so that a saved copy holds it and can be taken up again.

let unsaved = false;

/** @param {Element} control within a finding */
function decisionAt(control) {
  const finding = /** @type {Element} */ (control.closest(".finding"));
  const [asking, reason, given] = [".asking", ".reason", ".given-reason"].map((selector) => all(finding, selector)[0]);
  return { finding, asking, given, reason: /** @type {HTMLInputElement} */ (reason) };
}

/** @param {Element} control */
function askForReason(control) {
  const { asking, reason } = decisionAt(control);
  asking.hidden = false;
  reason.focus();
}

/** @param {Element} report @param {Element} control */
function dismiss(report, control) {
  const { finding, asking, reason, given } = decisionAt(control);
  reason.value = reason.value.trim();
  if (!reason.reportValidity()) return;
  given.textContent = reason.value;
  asking.hidden = true;
  finding.classList.add("dismissed");
  asking.parentElement?.focus(); // not Undo, which a second Enter would press
  record(report);
}

/** @param {Element} report @param {Element} control */
function restore(report, control) {
  const { finding, asking, reason, given } = decisionAt(control);
  const wasDismissed = finding.classList.contains("dismissed");
  given.textContent = reason.value = "";
  asking.hidden = true;
  finding.classList.remove("dismissed");
  all(finding, ".button.if-open")[0].focus();
  if (wasDismissed) record(report);
}

/** Greys the marks whose findings are all dismissed, and those findings beside the report. @param {Element} report */
function greyMarks(report) {
  const markOf = (/** @type {Element} */ link) => document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
  all(report, ".finding.dismissed a.jump").forEach((link) => markOf(link)?.classList.add("dismissed"));
  all(report, ".finding:not(.dismissed) a.jump").forEach((link) => markOf(link)?.classList.remove("dismissed"));
  for (const remark of all(report, "[data-finding]")) {
    remark.classList.toggle("dismissed", document.getElementById(remark.dataset.finding ?? "")?.matches(".dismissed") ?? false);
  }
}

/** States under the verdict what the reviewer decided, and when. @param {Element} report */
function sign(report) {
  const share = (/** @type {string} */ some, /** @type {string} */ every, /** @type {string} */ what) => {
    const n = all(report, some).length;
    return n > 0 ? [`${what}: ${n} of ${all(report, every).length}.`] : [];
  };
  const decisions = [...share(".finding.dismissed", ".finding", "Findings dismissed"), ...share(".by-hand:checked", ".by-hand", "Checked by hand")];
  const name = /** @type {HTMLInputElement} */ (all(report, ".reviewer")[0]).value.trim();
  const today = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  const [signed] = all(report, ".signed");
  signed.textContent = [`Reviewed${name && ` by ${name}`} on ${today}.`, ...decisions].join(" ");
  signed.hidden = name === "" && decisions.length === 0;
}

/** Follows up any decision. @param {Element} report */
function record(report) {
  unsaved = true;
  composeComment(report);
  greyMarks(report);
  sign(report);
}

/** The page as it stands, for saving. The upload page calls this too. */
function savedPage() {
  choose(null);
  resetCopyButtons(document);
  for (const input of document.querySelectorAll("input")) {
    if (input.type === "checkbox") input.defaultChecked = input.checked;
    else input.defaultValue = input.value;
  }
  unsaved = false;
  const page = /** @type {Element} */ (document.documentElement.cloneNode(true));
  all(page, ".live").forEach((control) => control.remove());
  page.querySelector("body")?.removeAttribute("class");
  return new Blob(["<!doctype html>\n", page.outerHTML], { type: "text/html" });
}

/** The positions of the findings that are not in the comment. The upload page leaves them out of the marked PDF. */
function findingsLeftOut() {
  return all(document, ".finding").flatMap((finding, i) => (finding.matches(":not(.dismissed):has(:checked)") ? [] : [i]));
}

function download() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(savedPage());
  link.download = `${document.querySelector("h1")?.textContent}.review.html`;
  link.click();
}

document.addEventListener("input", (event) => {
  const report = event.target instanceof Element && !event.target.matches(".reason, .live *") && event.target.closest(".report");
  if (report) record(report);
});

document.addEventListener("keydown", (event) => {
  const field = event.target instanceof Element ? event.target.closest(".reason") : null;
  const report = field?.closest(".report");
  if (!field || !report || event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
  (event.key === "Enter" ? dismiss : restore)(report, field);
});

window.addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});

// A browser may restore the boxes as they were ticked before a reload, so this waits until it has.
window.addEventListener("pageshow", () => all(document, ".report:has(.letter)").forEach(composeComment));

