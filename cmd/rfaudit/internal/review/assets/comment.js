// @ts-check
"use strict";

// The comment to the lab. The page holds every item that could go into it, and hides those that are not chosen.

/** @param {ParentNode} parent @param {string} selector @returns {HTMLElement[]} */
function all(parent, selector) {
  return /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);
}

/** Shows and numbers the chosen items, here and at their findings. @param {Element} report */
function composeComment(report) {
  const ticked = all(report, "[data-chooses]:checked").filter((box) => !box.closest(".dismissed"));
  const chosenIDs = new Set(ticked.map((box) => box.dataset.chooses));
  const numbers = new Map();
  for (const group of all(report, ".letter .group")) {
    const before = numbers.size;
    for (const item of all(group, "[data-for]")) {
      item.hidden = !chosenIDs.has(item.dataset.for);
      if (!item.hidden) numbers.set(item.dataset.for, `${numbers.size + 1}. `);
    }
    group.hidden = numbers.size === before;
    group.querySelector("ol")?.setAttribute("start", String(before + 1));
  }
  for (const label of all(report, "[data-number-of]")) label.textContent = numbers.get(label.dataset.numberOf) ?? "";

  // The device is not said to fail once every finding behind that is left out.
  const decisive = all(report, "[data-decisive]");
  const failure = report.querySelector(".failure");
  const fails = failure !== null && (decisive.length === 0 || decisive.some((item) => !item.hidden));
  failure?.toggleAttribute("hidden", !fails);
  report.querySelector(".otherwise")?.toggleAttribute("hidden", fails || numbers.size > 0);
}

/** A copy of the letter with no trace of what was left out. @param {Element} letter */
function chosenPart(letter) {
  const copy = /** @type {Element} */ (letter.cloneNode(true));
  all(copy, "[hidden]").forEach((element) => element.remove());
  for (const element of all(copy, "*")) {
    element.getAttributeNames().filter((name) => name !== "start").forEach((name) => element.removeAttribute(name));
  }
  return copy;
}

/** @param {Element} letter */
function plainText(letter) {
  let number = 0;
  const paragraphs = all(letter, "p, ol > li").map((part) => {
    if (part.matches("p")) return part.textContent;
    const marker = `${++number}. `;
    const details = all(part, "li").map((detail) => `\n${" ".repeat(marker.length)}- ${detail.textContent}`);
    return marker + part.firstElementChild?.textContent + details.join("");
  });
  return paragraphs.join("\n\n") + "\n";
}

/** Copies the comment, formatted and plain, or selects it where the browser forbids that. @param {Element} report @param {Element} button */
async function copyComment(report, button) {
  const [letter] = all(report, ".letter");
  const copy = chosenPart(letter);
  try {
    await navigator.clipboard.write([new ClipboardItem({
      "text/html": new Blob([copy.innerHTML], { type: "text/html" }),
      "text/plain": new Blob([plainText(copy)], { type: "text/plain" }),
    })]);
    button.textContent = "Copied ✓";
  } catch {
    getSelection()?.selectAllChildren(letter);
    letter.scrollIntoView({ block: "nearest" });
    all(report, "[data-action=copy]").forEach((each) => (each.textContent = "Press Ctrl+C to copy"));
  }
  setTimeout(() => resetCopyButtons(report), 3000);
}

/** @param {ParentNode} parent */
function resetCopyButtons(parent) {
  all(parent, "[data-action=copy]").forEach((button) => (button.textContent = "Copy comment to the lab"));
}

