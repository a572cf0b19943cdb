// The page as a user meets it. Every test also fails on a console error or a request to another host.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { test as base, expect } from "@playwright/test";

import { ROOT, serve } from "./machine.js";

export { expect };

export const reference = (id) => JSON.parse(readFileSync(join(ROOT, `tests/reference/example-${id}.json`), "utf8"));

class App {
  constructor(page, address) {
    Object.assign(this, { page, address });
    this.status = page.getByRole("status");
    this.objective = page.getByRole("textbox", { name: "Objective" });
    this.picture = page.locator("#picture");
    this.rows = page.getByRole("table", { name: "Iterations" }).locator("tbody tr");
    this.panel = page.locator("#panel");
    this.verdict = page.locator(".verdict");
    this.alert = page.getByRole("alert");
  }

  async open(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(`${this.address}#${fragment}`);
    await this.settled();
  }

  settled() {
    return expect(this.page.locator("main")).toHaveAttribute("aria-busy", "false");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  unfold(menu) {
    return this.page.locator("summary", { hasText: menu }).first().click();
  }

  async choose(menu, item) {
    await this.unfold(menu);
    await this.page.locator(".sheet").getByRole("button", { name: item }).click();
  }

  async edit(fragment) {
    await this.open(fragment);
    await this.press("Edit as text");
  }

  show(view) {
    return this.page.getByLabel("View", { exact: true }).selectOption(view);
  }

  /** The first pixel of the picture in this colour, from the top, as a place on the page. */
  async find([red, green, blue], [left, right] = [0, 1]) {
    return this.picture.evaluate((canvas, [colour, left, right]) => {
      const [{ width, height }, box] = [canvas, canvas.getBoundingClientRect()];
      const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
      for (let at = 0; at < width * height; at++) {
        const [across, down] = [(at % width) / width, Math.floor(at / width) / height];
        const isThere = across >= left && across <= right && colour.every((part, i) => data[4 * at + i] === part);
        if (isThere) return [box.x + across * box.width, box.y + down * box.height];
      }
    }, [[red, green, blue], left, right]);
  }

  async download(item) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.choose("Menu", item)]);
    return readFileSync(await download.path());
  }

  isAt(iteration) {
    return expect(this.status).toContainText(new RegExp(`iteration ${iteration} `));
  }

  /** A short table, once the rows out of sight have caught up with the last edit. */
  async table() {
    await expect(this.rows).toHaveCount(Number(await this.page.getByRole("table", { name: "Iterations" }).getAttribute("aria-rowcount")) - 1);
    return this.rows.evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => Number(cell.textContent.replaceAll("−", "-")))));
  }

  pixels(canvas = this.picture) {
    return canvas.evaluate((element) => element.toDataURL());
  }

  async redraws(action, canvas = this.picture) {
    const before = await this.pixels(canvas);
    await action();
    await expect.poll(async () => (await this.pixels(canvas)) !== before).toBe(true);
  }

  async place(target, [across, down] = [0.5, 0.5]) {
    const box = await target.boundingBox();
    return [box.x + across * box.width, box.y + down * box.height];
  }

  async drag([x, y], [right, down]) {
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + right, y + down, { steps: 6 });
    await this.page.mouse.up();
  }
}

export const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await serve();
      await use(site.address);
      site.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => /^http/.test(request.url()) && !request.url().startsWith(site) && faults.push(request.url()));
    await page.emulateMedia({ reducedMotion: "reduce" });
    await use(new App(page, site));
    expect(faults).toEqual([]);
  },
});

/** For the page to run: every frame seems slow, and the hand never seems to rest while it is down. */
export function seemSlow() {
  const now = performance.now.bind(performance);
  performance.now = () => 100 * now();
  window.setInterval = () => 0;
}

/** Waits for the painter to start, since until then it looks like a solver. */
export async function workersOf(page) {
  let found;
  const sortOut = async () => {
    found = {};
    for (const worker of page.workers()) {
      // A solver's worker may be replaced meanwhile.
      found[await worker.evaluate(() => ("canvas" in self ? "painter" : "solver")).catch(() => "gone")] = worker;
    }
    return "painter" in found && "solver" in found;
  };
  await expect.poll(sortOut).toBe(true);
  return found;
}

export function expectClose(found, expected, tolerance = 1e-6) {
  expect(found).toHaveLength(expected.length);
  found.forEach((value, at) => expect(Math.abs(value - expected[at])).toBeLessThanOrEqual(tolerance));
}
