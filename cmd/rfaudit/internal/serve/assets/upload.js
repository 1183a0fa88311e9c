// @ts-check
"use strict";

/** @typedef {{tone: string, headline: string, detail: string, needs_password?: boolean, html?: string}} Answer */

/**
 * @template {Element} T
 * @param {ParentNode} parent @param {string} selector @param {new () => T} type
 * @returns {T}
 */
function find(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`the page lacks ${selector}`);
  return element;
}

const picker = find(document, "#picker", HTMLInputElement);
const viewer = find(document, "#viewer", HTMLElement);

/** @param {string} cause @returns {Answer} */
function failure(cause) {
  return { tone: "unknown", headline: "This file was not checked", detail: cause.charAt(0).toUpperCase() + cause.slice(1) };
}

/**
 * Sends a file to be audited. Only XMLHttpRequest tells how far an upload has come.
 * @param {File} file @param {string} password @param {(share: number) => void} onProgress
 * @returns {Promise<Answer>}
 */
function send(file, password, onProgress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", "/review");
    request.setRequestHeader("Report-Name", encodeURIComponent(file.name));
    request.setRequestHeader("Report-Password", encodeURIComponent(password));
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onload = () => resolve(request.status === 200 ? JSON.parse(request.responseText) : failure(request.responseText));
    request.onerror = () => resolve(failure("It could not be sent. Is it a file, not a folder, and is rfaudit still running?"));
    request.send(file);
  });
}

/** One file in the list. */
class Row {
  /** @param {File} file @param {boolean} opensItself as soon as it is done */
  constructor(file, opensItself) {
    const item = document.importNode(find(document, "#row", HTMLTemplateElement).content, true);
    this.file = file;
    this.opensItself = opensItself;
    this.opener = find(item, ".open", HTMLButtonElement);
    this.state = find(item, ".state", HTMLElement);
    this.detail = find(item, ".detail", HTMLElement);
    this.saver = find(item, ".save", HTMLAnchorElement);
    this.progress = find(item, "progress", HTMLProgressElement);
    this.form = find(item, "form", HTMLFormElement);
    this.password = find(item, "input", HTMLInputElement);
    find(item, ".name", HTMLElement).textContent = file.name;
    this.saver.download = `${file.name}.review.html`;
    this.opener.onclick = () => this.open();
    this.form.onsubmit = (event) => {
      event.preventDefault();
      enqueue(this);
    };
    find(document, "#files", HTMLElement).append(item);
  }

  wait() {
    this.state.className = "state";
    this.state.textContent = "Waiting";
    this.detail.textContent = "";
    this.form.hidden = this.progress.hidden = true;
  }

  async audit() {
    this.state.textContent = "Checking…";
    this.progress.hidden = false;
    const answer = await send(this.file, this.password.value, (share) => {
      if (share < 1) this.progress.value = share;
      else this.progress.removeAttribute("value");
    }).catch((error) => failure(String(error)));
    this.show(answer);
  }

  /** @param {Answer} answer */
  show(answer) {
    const unlocking = this.password.value !== "";
    this.password.value = "";
    this.progress.hidden = true;
    this.state.className = `state result ${answer.tone}`;
    this.state.textContent = answer.headline;
    if (answer.needs_password) {
      this.state.textContent = unlocking ? "That password does not open it" : "This file needs a password";
      this.form.hidden = false;
    } else if (answer.html) {
      this.saver.href = URL.createObjectURL(new Blob([answer.html], { type: "text/html" }));
      this.saver.hidden = this.opener.disabled = false;
      if (unlocking || this.opensItself) this.open();
    } else {
      this.detail.textContent = answer.detail;
    }
  }

  open() {
    document.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.opener.setAttribute("aria-current", "true");
    // A new frame each time keeps reviews out of the tab's history.
    const frame = document.createElement("iframe");
    frame.title = `Review of ${this.file.name}`;
    frame.src = this.saver.href;
    viewer.replaceChildren(frame);
  }
}

let queue = Promise.resolve();
let pending = 0;

function showProgress() {
  const total = find(document, "#files", HTMLElement).childElementCount;
  find(document, "#progress", HTMLElement).textContent = `${total - pending} of ${total} done`;
}

/** @param {Row} row */
function enqueue(row) {
  row.wait();
  pending++;
  showProgress();
  queue = queue.then(async () => {
    await row.audit();
    pending--;
    showProgress();
  });
}

/** @param {FileList | null | undefined} files */
function add(files) {
  for (const [index, file] of [...(files ?? [])].entries()) {
    document.body.classList.remove("empty");
    enqueue(new Row(file, index === 0));
  }
}

/** Takes files dropped anywhere on a page, which the browser would otherwise navigate to. @param {Document} page */
function acceptDrops(page) {
  page.addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  page.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  page.addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dragging");
    add(event.dataTransfer?.files);
  });
}

acceptDrops(document);
viewer.addEventListener("load", (event) => {
  if (event.target instanceof HTMLIFrameElement && event.target.contentDocument) acceptDrops(event.target.contentDocument);
}, { capture: true });
picker.addEventListener("change", () => {
  add(picker.files);
  picker.value = ""; // so that the same file can be chosen again once it is corrected
});
