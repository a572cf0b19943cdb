// How soon the picture follows an edit, the cursor and the camera.

import { NUDGES, browser, inTurns, median, open, pressing, report } from "./harness.js";

/** @typedef {import("@playwright/test").Page} Page */

const DRAG_MS = 2000;

/**
 * Drags the first coefficient along, or else a handle, with a mouse that does not wait for the page. Returns the new runs shown
 * in a second.
 * @type {(page: Page, slowdown: number, target?: string) => Promise<number>}
 */
async function drag(page, slowdown, target = "[role=spinbutton]") {
  const [devtools, box] = [await page.context().newCDPSession(page), await page.locator(target).first().boundingBox()];
  const [x, y] = [(box?.x ?? 0) + 8, (box?.y ?? 0) + 8];
  const counter = await page.evaluateHandle(() => {
    const [counter, status] = [{ shown: 0, frame: 0 }, document.querySelector("[role=status]")];
    const count = (/** @type {string | null | undefined} */ last) => {
      counter.shown += Number(status?.textContent !== last);
      counter.frame = requestAnimationFrame(count.bind(null, status?.textContent));
    };
    count(status?.textContent);
    return counter;
  });
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await page.mouse.move(x, y);
  await page.mouse.down();
  const [started, moves] = [performance.now(), /** @type {Promise<unknown>[]} */ ([])];
  while (performance.now() - started < DRAG_MS) {
    moves.push(devtools.send("Input.dispatchMouseEvent", { type: "mouseMoved", x: x + 20 + (performance.now() - started) / (target.includes("handle") ? 10 : 3), y, button: "left", buttons: 1 }));
    await new Promise((resolve) => setTimeout(resolve, 8));
  }
  const shown = await counter.evaluate((counter) => (cancelAnimationFrame(counter.frame), counter.shown));
  const seconds = (performance.now() - started) / 1000;
  await Promise.all(moves);
  await page.mouse.up();
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await page.keyboard.press("Control+z");
  await page.waitForSelector("main[aria-busy=false]");
  return shown / seconds;
}

/** @type {(page: Page, work: () => Promise<unknown>) => Promise<number>} */
async function longestTask(page, work) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "devtools.timeline"] });
  await work();
  /** @type {{ name: string, pid: number, tid: number, dur?: number, args: { name?: string } }[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const mains = events.filter((event) => event.args.name === "CrRendererMain");
  const tasks = events.filter((event) => event.name === "RunTask" && mains.some((main) => main.pid === event.pid && main.tid === event.tid));
  return tasks.reduce((longest, task) => Math.max(longest, task.dur ?? 0), 0) / 1000;
}

export async function editing() {
  report("Coefficient change to redrawn run", await inTurns("example=4&k=30", 30, (page) => pressing(page, { ...NUDGES, count: 6 })), "ms");
  for (const slowdown of [1, 4]) {
    const rates = await inTurns("example=4&k=30", 3, async (page) => [await drag(page, slowdown)]);
    report(`Dragging, with the processor slowed ${slowdown}x`, rates, "new runs a second");
  }
  const plans = await open("example=three-machines&k=30");
  for (const [name, target] of [["a dip", ".handle.dip"], ["a duration", "#durations [role=spinbutton]"]]) {
    report(`Dragging ${name} of three machines`, [median([await drag(plans, 1, target), await drag(plans, 1, target), await drag(plans, 1, target)])], "new runs a second");
  }
  await plans.close();
  const page = await open("example=4&k=30");
  report("Longest task while dragging", [await longestTask(page, () => drag(page, 1))], "ms");
  await page.getByTitle("Pace").click();
  await page.getByLabel("Iterations a second").selectOption("20 / s");
  await page.getByRole("button", { name: "Play" }).click();
  report("Longest task while playing", [await longestTask(page, () => page.waitForTimeout(3000))], "ms");
  await page.close();
}

export async function cursor() {
  const back = { on: "body", keys: [{ key: "ArrowLeft" }], count: 5 };
  for (const link of ["example=4&view=map", "example=4", "example=3&gap=0", "example=tetrahedron"]) {
    report(`Moving the cursor at iteration 10000, ${link}`, await inTurns(`${link}&k=10000`, 4, (page) => pressing(page, back)), "ms");
  }
}

export async function orbit() {
  for (const count of [30, 300, 3000]) {
    const page = await open(`example=4&k=${count}`);
    const times = await pressing(page, { on: "body", keys: [{ key: "ArrowRight", shiftKey: true }], count: 24 });
    report(`A frame of an orbit at iteration ${count}`, [median(times)], "ms");
    await page.close();
  }
}
