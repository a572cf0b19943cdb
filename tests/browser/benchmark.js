// Speed and memory of the release build in Chromium. `scripts/bench` builds it and runs this.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { chromium } from "@playwright/test";

import { ROOT, chromiumOptions, serve } from "./machine.js";

/** @typedef {import("@playwright/test").Page} Page */

const site = await serve();
const browser = await chromium.launch(chromiumOptions());

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {<T>(fragment: string, measure: (page: Page) => Promise<T>) => Promise<T>} */
async function on(fragment, measure) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  // Keeps hold of the page's WebAssembly memory, to read its size.
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    Reflect.set(WebAssembly, "instantiate", async (/** @type {WebAssembly.Module} */ module, /** @type {WebAssembly.Imports} */ imports) => {
      const instance = await instantiate(module, imports);
      Reflect.set(window, "memory", instance.exports.memory);
      return instance;
    });
  });
  await page.goto(`${site.address}#${fragment}`);
  await page.waitForSelector("main[aria-busy=false]", { timeout: 120_000 });
  const result = await measure(page);
  await page.close();
  return result;
}

/**
 * Milliseconds from each of a series of key presses to the finished, rasterised picture.
 * @type {(page: Page, selector: string, keys: { key: string, shiftKey?: boolean }[], count: number) => Promise<number[]>}
 */
const pressing = (page, selector, keys, count) =>
  page.evaluate(async ({ selector, keys, count }) => {
    const [times, channel] = [/** @type {number[]} */ ([]), new MessageChannel()];
    const nextTask = () => new Promise((resolve) => { channel.port1.onmessage = resolve; channel.port2.postMessage(null); });
    const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("#picture"));
    for (let press = 0; press < count; press++) {
      await new Promise(requestAnimationFrame);
      await nextTask();
      const started = performance.now();
      document.querySelector(selector)?.dispatchEvent(new KeyboardEvent("keydown", { ...keys[press % keys.length], bubbles: true, cancelable: true }));
      do await nextTask(); while (document.querySelector("main[aria-busy=true]"));
      canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
      times.push(performance.now() - started);
    }
    return times;
  }, { selector, keys, count });

const UP_AND_DOWN = [{ key: "ArrowUp" }, { key: "ArrowDown" }];

/** @type {(page: Page, work: () => Promise<unknown>) => Promise<string>} */
async function longestTask(page, work) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "devtools.timeline"] });
  await work();
  /** @type {{ name: string, pid: number, tid: number, dur?: number, args: { name?: string } }[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const mains = events.filter((event) => event.args.name === "CrRendererMain");
  const tasks = events.filter((event) => event.name === "RunTask" && mains.some((main) => main.pid === event.pid && main.tid === event.tid));
  return `${(tasks.reduce((longest, task) => Math.max(longest, task.dur ?? 0), 0) / 1000).toFixed(0)} ms`;
}

async function againstNative() {
  const { objective, simplex } = JSON.parse(readFileSync(join(ROOT, "tests/reference/example-4.json"), "utf8"));
  for (const [solver, count] of Object.entries({ Milp: 1000, Valleys: 20_000 })) {
    const spec = { objective, goal: "Minimise", simplex, parameters: [], grids: [], constraints: [], slope: { Fixed: 1 }, solver, gap: 0, chosen: [] };
    const request = { spec, task: { Run: { have: count - 1, wanted: count } } };
    const native = () => 1000 * Number(execFileSync("cargo", ["bench", "--quiet", "--bench", "speed", "--", JSON.stringify(request)], { cwd: ROOT }));
    const wasm = () => on("", (page) =>
      page.evaluate(async (request) => {
        const [worker, times] = [Reflect.get(window, "cuttingAngle").spawnWorker(), /** @type {number[]} */ ([])];
        /** @type {(text: string) => Promise<string>} */
        const ask = (text) => new Promise((resolve) => {
          worker.onmessage = (/** @type {MessageEvent} */ event) => event.data && resolve(event.data);
          worker.postMessage(text);
        });
        for (let repeat = 0; repeat < 15; repeat++) {
          // A slightly different problem each time, or the worker would answer from its last run.
          const [text, started] = [JSON.stringify({ ...request, spec: { ...request.spec, gap: repeat * 1e-15 } }), performance.now()];
          while ((await ask(text)).includes('"iterations":[]'));
          times.push(performance.now() - started);
        }
        return times;
      }, request));
    // Several pairs, back to back, so that a busy moment on the machine cannot fall on one side alone.
    const ratios = [];
    while (ratios.length < 5) ratios.push(median(await wasm()) / native());
    console.log(`${solver}, ${count} iterations: wasm takes ${median(ratios).toFixed(2)}x native`);
  }
}

async function frames() {
  let first = 0;
  for (const count of [30, 300, 3000, 10_000]) {
    await on(`example=4&k=${count}`, async (page) => {
      const orbit = median(await pressing(page, "body", [{ key: "ArrowRight", shiftKey: true }], 36));
      first ||= orbit;
      console.log(`Orbiting at iteration ${count}: ${orbit.toFixed(1)} ms a frame, ${(orbit / first).toFixed(1)}x that at 30`);
    });
  }
  for (const link of ["example=3&gap=0", "example=4", "example=4&view=map", "example=tetrahedron"]) {
    const times = await on(`${link}&k=10000`, (page) => pressing(page, "body", [{ key: "ArrowLeft" }], 15));
    console.log(`Moving the cursor at iteration 10000, ${link}: ${median(times).toFixed(0)} ms`);
  }
}

/** @param {Page} page */
async function editing(page) {
  const edits = await pressing(page, "[role=spinbutton]", UP_AND_DOWN, 40);
  console.log(`Coefficient change to redrawn run: ${median(edits).toFixed(0)} ms`);
  const box = await page.getByRole("spinbutton").first().boundingBox();
  console.log("Longest task while dragging:", await longestTask(page, async () => {
    await page.mouse.move((box?.x ?? 0) + 8, (box?.y ?? 0) + 8);
    await page.mouse.down();
    await page.mouse.move(300, 100, { steps: 60 });
    await page.mouse.up();
  }));
  console.log("Longest task while playing:", await longestTask(page, async () => {
    await page.getByTitle("Pace").click();
    await page.getByLabel("Iterations a second").selectOption("20 / s");
    await page.getByRole("button", { name: "Play" }).click();
    await page.waitForTimeout(4000);
  }));
}

/** @param {Page} page */
async function memory(page) {
  const devtools = await page.context().newCDPSession(page);
  const afterEdits = async (/** @type {number} */ count) => {
    await pressing(page, "[role=spinbutton]", UP_AND_DOWN, count);
    await devtools.send("HeapProfiler.collectGarbage");
    const wasm = await page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength);
    return (wasm + (await devtools.send("Runtime.getHeapUsage")).usedSize) / 1e6;
  };
  const [before, after] = [await afterEdits(100), await afterEdits(1000)];
  console.log(`Memory after 1000 more edits: ${(after / before).toFixed(2)}x (${after.toFixed(1)} MB of wasm and JavaScript heap)`);
}

function download() {
  const files = readdirSync(join(ROOT, "dist"), { recursive: true }).map((name) => join(ROOT, "dist", String(name)));
  const sizes = files.filter((file) => statSync(file).isFile()).map((file) => gzipSync(readFileSync(file)).length);
  console.log(`Download, all files gzipped: ${(sizes.reduce((sum, size) => sum + size) / 1000).toFixed(0)} kB`);
}

const parts = { download, againstNative, frames, editing: () => on("example=4&k=30", editing), memory: () => on("example=4&k=30", memory) };
for (const [name, part] of Object.entries(parts)) {
  if (process.argv.length < 3 || process.argv.includes(name)) await part();
}
await browser.close();
site.close();
