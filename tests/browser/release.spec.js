import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import puppeteer from "puppeteer-core";

import { expect, seemSlow, test, workersOf } from "./app.js";
import { ROOT, findProgram, serve } from "./machine.js";

const SINGLE_FILE = join(ROOT, "release/cutting-angle.html");

test("the single file works alone, with no server and no network", async ({ app, page, context }, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  copyFileSync(SINGLE_FILE, info.outputPath("alone.html"));
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(info.outputPath("alone.html"))}#lesson=by-hand&part=2&example=5`);
  await app.isAt(0);
  await app.press("Step", "Step", "Step");
  await expect(app.status).toContainText("best 0.174373");
  await expect(page).toHaveURL(/k=3/);
});

test("the site, the zip and the single file show the licences from the menu", async ({ app, page }) => {
  expect(String(execFileSync("unzip", ["-p", join(ROOT, "release/cutting-angle.zip"), "licences.txt"]))).toMatch(/^microlp .*: Apache-2.0/m);
  for (const address of [app.address, pathToFileURL(SINGLE_FILE).href]) {
    await page.goto(address);
    await app.choose("Menu", "Licences");
    const dialog = page.getByRole("dialog", { name: "Licences" });
    for (const notice of [/microlp [\d.]+: Apache-2.0/, /yew \d/, /END OF TERMS AND CONDITIONS/, /SIL OPEN FONT LICENSE/]) {
      await expect(dialog).toContainText(notice);
    }
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
  }
});

test("the zip is the site, and a teacher can add a lesson to it", async ({ page }, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  execFileSync("unzip", ["-q", join(ROOT, "release/cutting-angle.zip"), "-d", info.outputDir]);
  writeFileSync(info.outputPath("lessons/index.txt"), "mine.md\r\n");
  writeFileSync(info.outputPath("lessons/mine.md"), "# Mine\n## One\nLink: example=4&k=2\nThe <b>best</b> is {best}.");
  const site = await serve(info.outputDir);
  await page.goto(`${site.address}#lesson=mine`);
  await expect(page.getByText("The <b>best</b> is 0.2407.")).toBeVisible();
  site.close();
});

test("it says that it is loading, and says so plainly if there is no WebAssembly", async ({ app, page }) => {
  const { promise, resolve } = withResolvers();
  await page.route("**/*.wasm", (route) => promise.then(() => route.continue()));
  await page.goto(app.address, { waitUntil: "commit" });
  await expect(page.getByText("Loading Cutting Angle")).toBeVisible();
  resolve();
  await app.settled();
  await page.addInitScript(() => delete window.WebAssembly);
  await page.reload();
  await expect(app.alert).toContainText("needs WebAssembly");
});

for (const [cause, reply] of [["would not serve lessons/", { status: 403 }], ["sent a web page in place of lessons/", { body: "<!DOCTYPE html>Sign in" }]]) {
  test(`a host that ${cause} is named as the cause`, async ({ page, site }) => {
    await page.route("**/*.md", (route) => route.fulfill(reply));
    await page.goto(site);
    await expect(page.getByRole("alert")).toContainText(`the host ${cause}`);
  });
}

test("a sandbox that keeps the page from its files is named, and the single file works in it", async ({ page }, info) => {
  cpSync(join(ROOT, "dist"), info.outputPath("site"), { recursive: true });
  copyFileSync(SINGLE_FILE, info.outputPath("site/alone.html"));
  const frame = (id, file) => `<iframe id="${id}" src="${file}#example=4&k=2" sandbox="allow-scripts" width="720" height="600"></iframe>`;
  writeFileSync(info.outputPath("site/notes.html"), frame("folder", "index.html") + frame("alone", "alone.html"));
  const site = await serve(info.outputPath("site"));
  await page.goto(`${site.address}notes.html`);
  await expect(page.frameLocator("#folder").getByRole("alert")).toContainText("Add allow-same-origin");
  await expect(page.frameLocator("#alone").getByRole("status")).toContainText("iteration 2 ");
  site.close();
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

for (const [death, kill] of [["crashes", () => (self.onmessage = () => { throw new Error("dead"); })], ["vanishes", () => self.close()]]) {
  test(`a worker that ${death} is replaced, from memory, with the problem intact`, async ({ app, page, context }) => {
    await app.open("example=4&k=3");
    const { solver } = await workersOf(page);
    await context.setOffline(true);
    await solver.evaluate(kill);
    await app.press("Step", "Step");
    await expect(app.status).toContainText("iteration 5 best 0.194694");
    await expect(page.getByText("was restarted")).toBeVisible();
  });
}

test("the main job works in Firefox, served and from the single file, and a worker paints a slow drag", async ({ site }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]) });
  try {
    for (const address of [site, pathToFileURL(SINGLE_FILE)]) {
      const [page, faults] = [await browser.newPage(), []];
      page.on("pageerror", (error) => faults.push(error.message));
      const status = () => page.evaluate(() => document.querySelector("[role=status]")?.textContent ?? "");
      const pixels = () => page.$eval("#picture", (canvas) => canvas.toDataURL());
      await page.setViewport({ width: 1366, height: 768 });
      await page.goto(`${address}#example=4&k=3`);
      await expect.poll(status).toContain("iteration 3 ");
      for (const name of ["Step", "Step", "Step", "Back"]) await page.click(`button::-p-text(${name})`);
      await expect.poll(status).toContain("iteration 5 best 0.194694 at (0.5668, 0.7583, 0.1623) lower bound −0.164148");
      const [before, { x, y }] = [await pixels(), await (await page.$("[aria-label='Coefficient 1']")).boundingBox()];
      await page.evaluate(seemSlow);
      await page.mouse.move(x + 8, y + 8);
      await page.mouse.down();
      let moves = 0;
      await expect.poll(async () => (await page.mouse.move(x + 20 + 10 * (moves++ % 2), y + 8), page.$("#picture.covered")), { intervals: [60] }).not.toBeNull();
      await page.mouse.move(x + 60, y + 8, { steps: 4 });
      await page.mouse.up();
      await expect.poll(() => page.evaluate(() => location.hash)).toContain("f=0.2*max");
      await expect.poll(async () => (await pixels()) === before).toBe(false);
      const edited = await status();
      await page.reload();
      await expect.poll(status).toBe(edited);
      expect([edited.includes("0.194694"), faults]).toEqual([false, []]);
    }
  } finally {
    await browser.close();
  }
});

test("the download shows its progress, and the first picture neither waits for the lessons nor moves when they come", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  const held = { lessons: {}, fonts: {} };
  for (const gate of Object.values(held)) gate.promise = new Promise((resolve) => (gate.resolve = resolve));
  for (const [folder, { promise }] of Object.entries(held)) await page.route(`**/${folder}/*`, (route) => promise.then(() => route.continue()));
  await page.goto(app.address, { waitUntil: "domcontentloaded" });
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value > 0 && bar.position)).toBe(1);
  held.fonts.resolve();
  await app.settled();
  const frame = await app.picture.boundingBox();
  await expect(app.button("Start the first lesson")).toBeDisabled();
  held.lessons.resolve();
  await expect(app.button("Start the first lesson")).toBeEnabled();
  expect(await app.picture.boundingBox()).toEqual(frame);
});
