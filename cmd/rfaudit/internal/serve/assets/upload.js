// @ts-check

/** @typedef {{tone: string, headline: string, detail: string, needs_password?: boolean, html?: string, readable?: boolean, markable?: boolean}} Answer */
/** @typedef {{route: string, headers: Record<string, string>, body: Blob}} Upload */
/** @typedef {Window & {savedPage?: () => Blob, findingsLeftOut?: () => number[]} & Correctable} Review */
/** @typedef {{connect?: (host: Corrections, news: string) => void, handOver?: () => any, takeOver?: (handover: any) => void}} Correctable */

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
const earlier = find(document, "#earlier", HTMLSelectElement);
const revised = find(document, "#revised", HTMLSelectElement);
const viewer = find(document, "#viewer", HTMLElement);

const unreachable = "It could not be sent. Is the file still there, and is rfaudit still running?";

/** @param {string} cause @returns {Answer} */
function failure(cause) {
  return { tone: "unknown", headline: "This file was not checked", detail: cause.charAt(0).toUpperCase() + cause.slice(1) };
}

/**
 * Sends a file to be audited. Only XMLHttpRequest tells how far an upload has come.
 * @param {Upload} upload @param {(share: number) => void} onProgress
 * @returns {Promise<Answer>}
 */
function send({ route, headers, body }, onProgress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", route);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onload = () => resolve(request.status === 200 ? JSON.parse(request.responseText) : failure(request.responseText));
    request.onerror = () => resolve(failure(unreachable));
    request.send(body);
  });
}

/** The rows that can be compared, in the order of the options. @type {Row[]} */
const comparable = [];

/** One file in the list, or its comparison with an earlier one. */
class Row {
  /** @param {File} file @param {boolean} opensItself as soon as it is done @param {{earlier: Row, revised: Row}} [pair] */
  constructor(file, opensItself, pair) {
    const item = document.importNode(find(document, "#row", HTMLTemplateElement).content, true);
    this.file = file;
    this.opensItself = opensItself;
    this.pair = pair;
    this.name = pair ? `Changes from ${pair.earlier.name} to ${file.name}` : file.name;
    this.secret = "";
    this.corrections = new Corrections(this);
    /** Those of every review so far, since an undo may bring a finding back. */
    this.decisions = {};
    /** Stays once it was opened, since it holds the reviewer's decisions. @type {HTMLIFrameElement | undefined} */
    this.frame = undefined;
    this.opener = find(item, ".open", HTMLButtonElement);
    this.state = find(item, ".state", HTMLElement);
    this.detail = find(item, ".detail", HTMLElement);
    this.saver = find(item, ".save", HTMLAnchorElement);
    this.marker = find(item, ".marked", HTMLButtonElement);
    this.progress = find(item, "progress", HTMLProgressElement);
    this.form = find(item, "form", HTMLFormElement);
    this.password = find(item, "input", HTMLInputElement);
    find(item, ".name", HTMLElement).textContent = this.name;
    this.saver.download = `${file.name}.${pair ? "changes" : "review"}.html`;
    this.saver.onclick = () => {
      const page = this.review?.savedPage?.();
      if (page) this.saver.href = URL.createObjectURL(page);
    };
    this.marker.onclick = () => this.saveMarkedPDF();
    this.opener.onclick = () => this.open();
    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.secret = this.password.value;
      this.password.value = "";
      enqueue(this);
    };
    find(document, "#files", HTMLElement).append(item);
  }

  /** @returns {Review | null | undefined} */
  get review() {
    return this.frame?.contentWindow;
  }

  headers(prefix = "") {
    const values = { Name: this.file.name, Password: this.secret, Corrections: JSON.stringify(this.corrections.pending) };
    return Object.fromEntries(Object.entries(values).map(([name, value]) => [`${prefix}Report-${name}`, encodeURIComponent(value)]));
  }

  /** @returns {Upload} */
  upload() {
    if (!this.pair) return { route: "/review", headers: { ...this.headers(), "All-Pages": this.corrections.allPages ? "yes" : "" }, body: this.file };
    const { earlier, revised } = this.pair;
    const headers = { ...earlier.headers("Earlier-"), "Earlier-Report-Size": String(earlier.file.size), ...revised.headers() };
    return { route: "/diff", headers, body: new Blob([earlier.file, revised.file]) };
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
    const answer = await send(this.upload(), (share) => {
      if (share < 1) this.progress.value = share;
      else this.progress.removeAttribute("value");
    }).catch((error) => failure(String(error)));
    this.show(answer);
  }

  /** @param {Answer} answer */
  show(answer) {
    const unlocking = this.secret !== "";
    this.progress.hidden = true;
    this.showResult(answer);
    if (answer.needs_password) {
      this.state.textContent = unlocking ? "That password does not open it" : "This file needs a password";
      this.form.hidden = false;
    } else if (answer.html) {
      this.saver.hidden = this.opener.disabled = false;
      if (answer.readable) offerForComparison(this);
      if (unlocking || this.opensItself) this.open();
    } else {
      this.detail.textContent = answer.detail;
    }
  }

  /** @param {Answer} answer */
  showResult(answer) {
    this.state.className = `state result ${answer.tone}`;
    this.state.textContent = answer.headline;
    this.marker.hidden = !answer.markable;
    if (answer.html) this.saver.href = URL.createObjectURL(new Blob([answer.html], { type: "text/html" }));
  }

  /** Loads the latest review into a new frame. @param {string} news */
  newFrame(news) {
    const frame = document.createElement("iframe");
    frame.title = this.pair ? this.name : `Review of ${this.name}`;
    frame.src = this.saver.href;
    frame.addEventListener("load", () => /** @type {Review} */ (frame.contentWindow).connect?.(this.corrections, news));
    return viewer.appendChild(frame);
  }

  /** Has the file audited again. Its review stays until the new one is ready to take over. @param {string} news */
  async refresh(news) {
    const answer = await send(this.upload(), () => {});
    if (!answer.readable) throw new Error(answer.detail);
    const outdated = this.saver.href;
    this.showResult(answer);
    this.detail.textContent = "";
    if (this.frame) {
      const frame = this.newFrame(news);
      frame.className = "arriving";
      await new Promise((loaded) => frame.addEventListener("load", loaded));
      const handover = this.review?.handOver?.();
      this.decisions = { ...this.decisions, ...handover?.decisions };
      const hadFocus = document.activeElement === this.frame;
      frame.hidden = this.frame.hidden;
      frame.className = "";
      this.frame.remove();
      this.frame = frame;
      if (hadFocus) frame.focus();
      if (handover) this.review?.takeOver?.({ ...handover, decisions: this.decisions });
    }
    URL.revokeObjectURL(outdated);
  }

  async refreshQuietly() {
    await this.refresh("").catch((error) => (this.detail.textContent = `Not checked again since the corrections changed. ${error.message}`));
  }

  open() {
    document.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.opener.setAttribute("aria-current", "true");
    this.opener.parentElement?.scrollIntoView({ block: "nearest" });
    this.frame ??= this.newFrame("");
    for (const frame of viewer.querySelectorAll("iframe")) frame.hidden = frame !== this.frame;
  }

  async saveMarkedPDF() {
    this.marker.disabled = true;
    this.detail.textContent = "";
    const headers = { ...this.headers(), "Leave-Out": this.review?.findingsLeftOut?.().join(" ") ?? "" };
    const response = await fetch("/marked", { method: "POST", headers, body: this.file }).catch(() => null);
    if (response?.ok) {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(await response.blob());
      link.download = `${this.file.name.replace(/\.pdf$/i, "")}.marked.pdf`;
      link.click();
    } else {
      this.detail.textContent = (await response?.text()) ?? "It could not be sent. Has the file changed, or has rfaudit stopped?";
    }
    this.marker.disabled = false;
  }
}

/** Offers a report for comparison, and proposes the last two. @param {Row} row */
function offerForComparison(row) {
  comparable.push(row);
  const namesakes = comparable.filter((other) => other.name === row.name).length;
  for (const select of [earlier, revised]) select.add(new Option(namesakes > 1 ? `${row.name} (${namesakes})` : row.name));
  earlier.selectedIndex = comparable.length - 2;
  revised.selectedIndex = comparable.length - 1;
  find(document, "#compare", HTMLFormElement).hidden = comparable.length < 2;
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
  schedule(() => row.audit());
}

/** @param {() => Promise<void>} task for one row */
function schedule(task) {
  pending++;
  showProgress();
  queue = queue.then(async () => {
    await task();
    pending--;
    showProgress();
  });
}

/** @param {File[]} files */
function add(files) {
  for (const [index, file] of files.entries()) {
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
    if (event.dataTransfer) receiveDrop(event.dataTransfer);
  });
}

acceptDrops(document);
viewer.addEventListener("load", (event) => {
  if (event.target instanceof HTMLIFrameElement && event.target.contentDocument) acceptDrops(event.target.contentDocument);
}, { capture: true });
find(document, "#compare", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  const pair = { earlier: comparable[earlier.selectedIndex], revised: comparable[revised.selectedIndex] };
  enqueue(new Row(pair.revised.file, true, pair));
});
picker.addEventListener("change", () => {
  receive([...(picker.files ?? [])]);
  picker.value = ""; // so that the same file can be chosen again once it is corrected
});
