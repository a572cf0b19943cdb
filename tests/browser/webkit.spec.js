// WebKitGTK stands in for Safari. Playwright drives only its own build of WebKit, so this speaks WebDriver.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

import { expect, test } from "./app.js";
import { isOnPath } from "./machine.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function launch() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1400x900x24", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore" });
  const ask = async (path, body) => {
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, body && { method: "POST", body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  return { ask, close: () => process.kill(-driver.pid) };
}

test("the main job works in WebKit, and a drag selects no text", async ({ site }) => {
  test.skip(!isOnPath("WebKitWebDriver") || !isOnPath("xvfb-run"), "WebKitGTK's driver is not installed");
  const { ask, close } = await launch();
  try {
    await expect.poll(() => ask("/status").then(({ ready }) => ready, () => false)).toBe(true);
    const session = `/session/${(await ask("/session", { capabilities: {} })).sessionId}`;
    const run = (script) => ask(`${session}/execute/sync`, { script: `return ${script}`, args: [] });
    const status = () => run("document.querySelector('[role=status]')?.textContent ?? ''");
    const pixels = () => run("document.querySelector('#picture').toDataURL()");
    const drag = async (selector, right) => {
      const { x, y, width, height } = await run(`document.querySelector(${JSON.stringify(selector)}).getBoundingClientRect().toJSON()`);
      const to = (across) => ({ type: "pointerMove", x: Math.round(x + width / 2 + across), y: Math.round(y + height / 2) });
      const actions = [to(0), { type: "pointerDown", button: 0 }, to(right / 2), to(right), { type: "pointerUp", button: 0 }];
      await ask(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
    };

    await ask(`${session}/url`, { url: `${site}#example=4&k=4` });
    await expect.poll(status).toContain("iteration 4 ");
    await drag(".transport .primary", 0);
    await expect.poll(status).toContain("iteration 5 best 0.194694 at (0.5668, 0.7583, 0.1623) lower bound −0.164148");
    const before = await pixels();
    await drag("[aria-label='Coefficient 1']", 50);
    await expect.poll(() => run("location.hash")).toContain("f=0.2*max");
    await expect.poll(status).not.toContain("0.194694");
    expect([await run("getSelection().toString()"), (await pixels()) === before]).toEqual(["", false]);
    const edited = await status();
    await ask(`${session}/refresh`, {});
    await expect.poll(status).toBe(edited);
  } finally {
    close();
  }
});
