// The page, and the baseline beside it, open in one Chromium.

import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { chromium } from "@playwright/test";

import { ROOT, chromiumOptions, serve } from "../machine.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ key: string, shiftKey?: boolean }} Key */

/** This build first. `BASELINE` is a folder in which an earlier commit has been built. */
export const FOLDERS = [ROOT, process.env.BASELINE].flatMap((root) => (root ? [join(root, "dist")] : []));

const sites = await Promise.all(FOLDERS.map((folder) => serve(folder, gzipSync)));
export const browser = await chromium.launch(chromiumOptions());

export async function close() {
  await browser.close();
  for (const site of sites) site.close();
}

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {(fragment: string, build?: number, prepare?: (page: Page) => Promise<unknown>) => Promise<Page>} */
export async function open(fragment, build = 0, prepare = undefined) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await prepare?.(page);
  await page.goto(`${sites[build].address}#${fragment}`);
  await page.waitForSelector("main[aria-busy=false]", { timeout: 120_000 });
  return page;
}

/**
 * Each build's measurements. They take turns, so that a busy spell on the machine falls on both.
 * @template T
 * @param {string} fragment
 * @param {number} turns
 * @param {(page: Page) => Promise<T[]>} measure
 * @returns {Promise<T[][]>}
 */
export async function turnsOf(fragment, turns, measure) {
  /** @type {{ page: Page, found: T[] }[]} */
  const builds = [];
  for (const build of FOLDERS.keys()) builds.push({ page: await open(fragment, build), found: [] });
  for (let turn = 0; turn < turns; turn++) {
    for (const { page, found } of builds) found.push(...(await measure(page)));
  }
  for (const { page } of builds) await page.close();
  return builds.map(({ found }) => found);
}

/**
 * Each build's median.
 * @type {(fragment: string, turns: number, measure: (page: Page) => Promise<number[]>) => Promise<number[]>}
 */
export const inTurns = async (fragment, turns, measure) => (await turnsOf(fragment, turns, measure)).map(median);

/** @type {(name: string, figures: number[], unit: string) => void} */
export function report(name, [own, baseline], unit) {
  const show = (/** @type {number} */ figure) => figure.toFixed(figure < 100 ? 1 : 0);
  const beside = baseline === undefined ? "" : ` (the baseline has ${show(baseline)}, ${(baseline / own).toFixed(2)}x as much)`;
  console.log(`${name}: ${show(own)} ${unit}${beside}`);
}

/**
 * Milliseconds from each of a series of key presses to the finished, rasterised picture.
 * @param {Page} page
 * @param {{ on: string, keys: Key[], count: number, rest?: number }} series `rest` lets the last frame reach the screen.
 * @returns {Promise<number[]>}
 */
export const pressing = (page, series) =>
  page.evaluate(async ({ on, keys, count, rest = 60 }) => {
    const [times, channel] = [/** @type {number[]} */ ([]), new MessageChannel()];
    const [main, canvas] = /** @type {[HTMLElement, HTMLCanvasElement]} */ (["main", "#picture"].map((name) => document.querySelector(name)));
    const nextTask = () => new Promise((resolve) => {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    });
    const nextChange = () => new Promise((resolve) => {
      new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(main, { attributes: true });
    });
    for (let press = 0; press < count; press++) {
      await new Promise((resolve) => setTimeout(resolve, rest));
      await new Promise(requestAnimationFrame);
      await nextTask();
      const started = performance.now();
      document.querySelector(on)?.dispatchEvent(new KeyboardEvent("keydown", { ...keys[press % keys.length], bubbles: true, cancelable: true }));
      await nextTask();
      while (main.ariaBusy === "true") await nextChange();
      canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
      times.push(performance.now() - started);
    }
    return times;
  }, series);

/** Nudges the first coefficient up and down. */
export const NUDGES = { on: "[role=spinbutton]", keys: [{ key: "ArrowUp" }, { key: "ArrowDown" }] };
