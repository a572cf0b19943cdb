// A worker's speed, and the memory that the workers and the page hold.

import { execFileSync } from "node:child_process";

import { ROOT } from "../machine.js";
import { NUDGES, browser, median, open, pressing } from "./harness.js";

export async function native() {
  const page = await open("");
  for (const [solver, count] of Object.entries({ milp: 1000, valleys: 20_000 })) {
    const ratios = [];
    // Several pairs, back to back, so that a busy moment on the machine cannot fall on one side alone.
    while (ratios.length < 3) {
      const printed = execFileSync("cargo", ["bench", "--quiet", "--bench", "speed", "--", "worker", solver, `${count}`], { cwd: ROOT });
      /** @type {{ requests: number[][], seconds: number }} */
      const { requests, seconds } = JSON.parse(printed.toString());
      const times = await page.evaluate(async (requests) => {
        const [worker, times] = [Reflect.get(window, "cuttingAngle").spawnWorker(), /** @type {number[]} */ ([])];
        /** @type {(request: number[]) => Promise<Uint8Array>} */
        const ask = (request) => new Promise((resolve) => {
          worker.onmessage = (/** @type {MessageEvent} */ event) => event.data && resolve(event.data);
          worker.postMessage(Uint8Array.from(request));
        });
        for (const request of requests) {
          const started = performance.now();
          // The third byte of a reply counts its iterations.
          while ((await ask(request))[2] === 0);
          times.push(performance.now() - started);
        }
        worker.terminate();
        return times;
      }, requests);
      ratios.push(median(times) / 1000 / seconds);
    }
    console.log(`${solver}, ${count} iterations: a worker takes ${median(ratios).toFixed(2)}x as long as native code`);
  }
  await page.close();
}

/**
 * Megabytes of WebAssembly memory and JavaScript heap, in each page or each worker that is open.
 * @type {(type: string) => Promise<number>}
 */
async function megabytes(type) {
  const devtools = await browser.newBrowserCDPSession();
  let bytes = 0;
  for (const { targetId } of (await devtools.send("Target.getTargets")).targetInfos.filter((target) => target.type === type)) {
    const { sessionId } = await devtools.send("Target.attachToTarget", { targetId });
    const ask = async (/** @type {string} */ method, params = {}) => {
      const answer = new Promise((resolve) => devtools.on("Target.receivedMessageFromTarget", ({ message }) => "id" in JSON.parse(message) && resolve(message)));
      await devtools.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id: 1, method, params }) });
      return JSON.parse(await answer).result;
    };
    await ask("HeapProfiler.collectGarbage");
    // Once it has been started, this only returns the module's exports.
    const wasm = await ask("Runtime.evaluate", { expression: "wasm_bindgen.initSync().memory.buffer.byteLength" });
    bytes += wasm.result.value + (await ask("Runtime.getHeapUsage")).usedSize;
  }
  await devtools.detach();
  return bytes / 1e6;
}

export async function memory() {
  const page = await open("example=4&k=30");
  const afterEdits = async (/** @type {number} */ count) => {
    await pressing(page, { ...NUDGES, count, rest: 0 });
    return { page: await megabytes("page"), worker: await megabytes("worker") };
  };
  const [before, after] = [await afterEdits(100), await afterEdits(1000)];
  for (const part of /** @type {const} */ (["page", "worker"])) {
    console.log(`Memory of the ${part === "page" ? "page" : "workers"} after 1000 more edits: ${(after[part] / before[part]).toFixed(2)}x (${after[part].toFixed(1)} MB)`);
  }
  await page.close();
}
