// @ts-check
"use strict";

/** @typedef {Record<string, unknown>} Entry */

/** The corrections to one file that are not saved yet, and what its review may ask for. A request that fails changes nothing. */
class Corrections {
  /** @param {Row} row */
  constructor(row) {
    this.row = row;
    /** Each state so far; the last is in force. @type {Entry[][]} */
    this.history = [[]];
    this.allPages = false;
  }

  get pending() {
    return this.history[this.history.length - 1];
  }

  canUndo() {
    return this.history.length > 1;
  }

  /** @param {Entry[]} pending */
  correct(pending) {
    return this.change({ history: [...this.history, pending] });
  }

  undo() {
    return this.change({ history: this.history.slice(0, -1) });
  }

  showAllPages() {
    return this.change({ allPages: true });
  }

  /** @param {{history?: Entry[][], allPages?: boolean}} state */
  async change(state) {
    const before = { history: this.history, allPages: this.allPages };
    Object.assign(this, state);
    try {
      await this.row.refresh("");
    } catch (error) {
      Object.assign(this, before);
      throw error;
    }
  }

  /** @param {string} template */
  async remember(template) {
    const path = await this.save("/remember", { corrections: this.pending, template });
    this.history = [[]];
    await this.follow(`Remembered in ${path}`, template !== "");
  }

  /** @param {Entry} entry */
  async forget(entry) {
    await this.follow(`Taken out of ${await this.save("/forget", entry)}`, !entry.digest);
  }

  /** Has the configuration changed, and returns its path. @param {string} route @param {unknown} request */
  async save(route, request) {
    const headers = { "Report-Name": encodeURIComponent(this.row.file.name) };
    const response = await fetch(route, { method: "POST", headers, body: JSON.stringify(request) }).catch(() => null);
    if (!response?.ok) throw new Error(`Nothing was saved: ${(await response?.text()) ?? "is rfaudit still running?"}`);
    return (await response.json()).path;
  }

  /** Brings the reviews up to date with the configuration. @param {string} news @param {boolean} concernsOthers */
  async follow(news, concernsOthers) {
    await this.row.refresh(news);
    if (concernsOthers) comparable.filter((row) => row !== this.row).forEach((row) => schedule(() => row.refreshQuietly()));
  }
}

