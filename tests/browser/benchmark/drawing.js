// How soon the picture follows an edit, the cursor and the camera.

import { NUDGES, browser, inTurns, median, open, pressing, report, turnsOf } from "./harness.js";

/** @typedef {import("@playwright/test").Page} Page */

const DRAG_MS = 2000;
const DRAGS = 9;
/** Two pages of one build can differ by a fifth, so the slowed drag is measured on this many new pairs of pages. */
const PAIRS = 10;
/** For a 95% interval from ten samples. */
const STUDENTS_T = 2.262;
/** Two kinds of drag share a page, which speeds up for this many turns. That would count against the first kind. */
const WARM_UP = 5;

/**
 * Drags the first coefficient along, or else a handle, with a mouse that does not wait for the page. Returns how many
 * new runs reach the picture in a second, and how many reach the readout.
 * @type {(page: Page, slowdown: number, target?: string) => Promise<{ picture: number, readout: number }>}
 */
async function drag(page, slowdown, target = "[role=spinbutton]") {
  const [devtools, box] = [await page.context().newCDPSession(page), await page.locator(target).first().boundingBox()];
  const [x, y] = [(box?.x ?? 0) + 8, (box?.y ?? 0) + 8];
  const counter = await page.evaluateHandle(() => {
    const [status, canvas] = /** @type {Element[]} */ (["[role=status]", "#picture"].map((name) => document.querySelector(name)));
    const last = { read: status.textContent, described: canvas.ariaLabel };
    // Every painting sets the picture's description, which has the run's figures.
    const paintings = new MutationObserver(() => {
      counter.picture += Number(canvas.ariaLabel !== last.described);
      last.described = canvas.ariaLabel;
    });
    paintings.observe(canvas, { attributeFilter: ["aria-label"] });
    const counter = { picture: 0, readout: 0, frame: 0, paintings };
    const count = () => {
      counter.readout += Number(status.textContent !== last.read);
      last.read = status.textContent;
      counter.frame = requestAnimationFrame(count);
    };
    count();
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
  const shown = await counter.evaluate(({ picture, readout, frame, paintings }) => {
    cancelAnimationFrame(frame);
    paintings.disconnect();
    return { picture, readout };
  });
  const seconds = (performance.now() - started) / 1000;
  await Promise.all(moves);
  await page.mouse.up();
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await page.keyboard.press("Control+z");
  await page.waitForSelector("main[aria-busy=false]");
  // Of two runs painted between frames, one is never seen.
  return { picture: Math.min(shown.picture, shown.readout) / seconds, readout: shown.readout / seconds };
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
  const page = await open("example=4&k=30");
  report("Longest task while dragging", [await longestTask(page, () => drag(page, 1))], "ms");
  await page.getByTitle("Pace").click();
  await page.getByLabel("Iterations a second").selectOption("20 / s");
  await page.getByRole("button", { name: "Play" }).click();
  report("Longest task while playing", [await longestTask(page, () => page.waitForTimeout(3000))], "ms");
  await page.close();
}

/** @type {(speedUps: number[]) => void} */
function reportSpread(speedUps) {
  const logs = speedUps.map(Math.log);
  const mean = logs.reduce((sum, log) => sum + log) / PAIRS;
  const variance = logs.reduce((sum, log) => sum + (log - mean) ** 2, 0) / (PAIRS - 1);
  const margin = STUDENTS_T * Math.sqrt(variance / PAIRS);
  const [low, middle, high] = [mean - margin, mean, mean + margin].map((log) => Math.exp(log).toFixed(2));
  console.log(`  Speed-up ${middle}x, and with 95% confidence ${low}x to ${high}x. Pair by pair: ${speedUps.map((ratio) => ratio.toFixed(2)).join(" ")}`);
}

export async function dragging() {
  for (const [slowdown, count] of [[1, 1], [4, PAIRS]]) {
    const pairs = [];
    while (pairs.length < count) pairs.push(await turnsOf("example=4&k=30", DRAGS, async (page) => [await drag(page, slowdown)]));
    for (const part of /** @type {const} */ (["picture", "readout"])) {
      const rates = pairs.map((builds) => builds.map((drags) => median(drags.map((rate) => rate[part]))));
      const middles = rates[0].map((_, build) => median(rates.map((pair) => pair[build])));
      report(`Dragging, with the processor slowed ${slowdown}x`, middles, `new runs a second in the ${part}`);
      if (count > 1 && middles.length > 1) reportSpread(rates.map(([own, baseline]) => own / baseline));
    }
  }
  const plans = await open("example=three-machines&k=30");
  const [dip, duration] = /** @type {number[][]} */ ([[], []]);
  while (dip.length < WARM_UP + DRAGS) {
    dip.push((await drag(plans, 1, ".handle.dip")).picture);
    duration.push((await drag(plans, 1, "#durations [role=spinbutton]")).picture);
  }
  report("Dragging a dip of three machines", [median(dip.slice(WARM_UP))], "new runs a second in the picture");
  report("Dragging one of their durations", [median(duration.slice(WARM_UP))], "new runs a second in the picture");
  await plans.close();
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
