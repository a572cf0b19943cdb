// Writes the frames of the README's animation into a folder. `scripts/animation` joins them.

import { join } from "node:path";

import { chromium } from "@playwright/test";

import { chromiumOptions, serve } from "./machine.js";

const site = await serve();
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 700 }, reducedMotion: "reduce" });
let frames = 0;

/** @param {number} milliseconds How long it is to be shown. */
async function shoot(milliseconds) {
  await page.waitForSelector("main[aria-busy=false]");
  await page.waitForSelector(".page:not(.hurried)");
  await page.screenshot({ path: join(process.argv[2], `${String(frames++).padStart(3, "0")}-${milliseconds}.png`) });
}

await page.goto(`${site.address}#example=plans&hide=close-up`);
await page.getByRole("button", { name: "No thanks" }).click();
await shoot(1000);
for (let step = 0; step < 4; step++) {
  await page.getByRole("button", { name: "Step" }).click();
  await shoot(650);
}
const dip = await page.getByRole("slider", { name: "Dip B" }).boundingBox();
const [x, y] = dip ? [dip.x + dip.width / 2, dip.y + dip.height / 2] : [0, 0];
await page.mouse.move(x, y);
await page.mouse.down();
for (let move = 1; move <= 16; move++) {
  await page.mouse.move(x - 2 * move, y + 7 * move);
  await shoot(move < 16 ? 130 : 2000);
}
await browser.close();
site.close();
