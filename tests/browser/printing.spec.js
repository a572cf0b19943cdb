// What comes out of the printer, by the page's own button and by the browser's Print.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { chromium } from "@playwright/test";

import { expect, test } from "./app.js";
import { chromiumOptions } from "./machine.js";

/** Each page's text, and how many dots of the first are the blue of f or the green of the water. */
function read(pdf) {
  const pages = execFileSync("pdftotext", ["-layout", "-", "-"], { input: pdf, encoding: "utf8" }).split("\f").slice(0, -1);
  const image = execFileSync("pdftoppm", ["-r", "50", "-l", "1", "-"], { input: pdf });
  const dots = image.subarray(image.indexOf("255\n") + 4);
  let ink = 0;
  for (let at = 0; at < dots.length; at += 3) ink += Number(dots[at + 1] - dots[at] > 30);
  return { pages, ink, isLight: dots[0] === 255 };
}

/** Runs `print` in a browser that sends every job straight to a file. */
async function printedBy(address, folder, print) {
  const destination = { recentDestinations: [{ id: "Save as PDF", origin: "local", account: "" }], selectedDestinationId: "Save as PDF", version: 2, isHeaderFooterEnabled: false };
  const preferences = { printing: { print_preview_sticky_settings: { appState: JSON.stringify(destination) } }, savefile: { default_directory: folder } };
  mkdirSync(join(folder, "profile/Default"), { recursive: true });
  writeFileSync(join(folder, "profile/Default/Preferences"), JSON.stringify(preferences));
  const options = chromiumOptions();
  const args = [...options.args, "--kiosk-printing", "--ozone-platform=headless"];
  const browser = await chromium.launchPersistentContext(join(folder, "profile"), { ...options, args, headless: false });
  const page = browser.pages()[0];
  await page.goto(address);
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "false");
  await print(page);
  const saved = () => readdirSync(folder).filter((name) => name.endsWith(".pdf")).map((name) => readFileSync(join(folder, name)))[0];
  await expect.poll(() => saved()?.includes("%%EOF")).toBe(true);
  await browser.close();
  return read(saved());
}

async function printFromMenu(page) {
  await page.locator("#main-menu > summary").click();
  await page.getByRole("button", { name: "Print…" }).click();
}

test("Print… in the menu prints the problem, the picture and the table", async ({ site }, info) => {
  const { pages, ink } = await printedBy(`${site}#example=4&k=6`, info.outputPath(), printFromMenu);
  expect(pages).toEqual([expect.stringMatching(/minimise.*After 6 iterations.*lower bound/s)]);
  expect(ink).toBeGreaterThan(1000);
});

test("a practice sheet prints with the student's answers, and with solutions only when asked", async ({ site }, info) => {
  const own = await printedBy(`${site}#practice=7`, info.outputPath("own"), async (page) => {
    await page.getByLabel("Answer 1").fill("c = 9 - 12");
    await page.getByRole("button", { name: "Check" }).click();
    await printFromMenu(page);
  });
  expect(own.pages).toEqual([expect.stringMatching(/practice problem 7.*1 of \d right.*c = 9 - 12(?!.*These tie)/s)]);
  const solved = await printedBy(`${site}#practice=7`, info.outputPath("solved"), (page) => page.getByRole("button", { name: "Print with solutions" }).click());
  expect(solved.pages).toEqual([expect.stringMatching(/practice problem 7(?!.*These tie)/s), expect.stringMatching(/solutions to problem 7.*These\s+tie/s)]);
});

for (const link of ["example=constrained&k=300&theme=dark", "example=six&k=30&mode=present", "example=3&k=0"]) {
  test(`the browser's Print of ${link} gives one light page, on a slow processor too`, async ({ app, page }, info) => {
    await app.open(link);
    const best = (await app.status.textContent()).match(/best (\S+)/)[1];
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    for (const format of ["A4", "Letter"]) {
      const { pages, ink, isLight } = read(await page.pdf({ format, path: info.outputPath(`${format}.pdf`) }));
      expect(pages).toEqual([expect.stringMatching(new RegExp(`minimise.*After ${link.match(/k=(\d+)/)[1]} iterations, the best value is ${best}`, "s"))]);
      expect([ink > 500, isLight]).toEqual([true, true]);
    }
  });
}
