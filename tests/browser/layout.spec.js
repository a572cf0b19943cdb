import { readFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "./app.js";
import { ROOT } from "./machine.js";

const EXAMPLES = ["3", "4", "5", "local-minima", "scheduling", "constrained", "tetrahedron", "six", "trap", "vertex-test"];
const SIZES = [[360, 640], [390, 844], [667, 331], [844, 390], [768, 1024], [1024, 768], [1366, 768], [1920, 1080]];
const CONTROLS = "a[href], button, input, select, textarea, summary, [tabindex='0']:not([role=spinbutton])";

const lessonParts = readFileSync(join(ROOT, "static/lessons/index.txt"), "utf8").trim().split("\n").flatMap((file) => {
  const parts = readFileSync(join(ROOT, "static/lessons", file), "utf8").split("\n## ").slice(1);
  return parts.map((_, at) => `lesson=${file.replace(".md", "")}&part=${at + 1}`);
});

/** Follows a link within the page, which is quicker than loading it again. */
async function follow(app, fragment) {
  await app.page.evaluate((fragment) => new Promise((resolve) => {
    addEventListener("hashchange", () => requestAnimationFrame(resolve), { once: true });
    location.hash = fragment;
  }), fragment);
  await app.settled();
}

for (const [where, least, links] of [
  ["on a desk", 0.5, EXAMPLES.map((id) => `example=${id}&k=6`)],
  ["in a lesson", 0.45, lessonParts],
  ["when presenting", 0.6, [...EXAMPLES.map((id) => `example=${id}&k=6`), "lesson=loop", "lesson=triangle"].map((link) => `${link}&mode=present`)],
]) {
  test(`the picture takes at least ${100 * least}% of the window ${where}`, async ({ app }) => {
    await app.open();
    for (const link of links) {
      await follow(app, link);
      const { width, height } = await app.picture.boundingBox();
      expect.soft((width * height) / (1366 * 768), link).toBeGreaterThanOrEqual(least);
    }
  });
}

for (const link of ["", "example=4&k=6", "example=tetrahedron&k=30"]) {
  test(`a first visit to #${link} shows at most 22 controls`, async ({ app, page }) => {
    await app.open(link);
    await expect(app.button("Start the first lesson")).toBeVisible();
    expect(await page.locator(CONTROLS).filter({ visible: true }).count()).toBeLessThanOrEqual(22);
  });
}

for (const [width, height] of SIZES) {
  test(`at ${width}×${height} the picture, Step and the formula are in view together, and nothing overflows`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open();
    await app.press("No thanks");
    for (const link of ["example=3&k=1", "example=4&k=6", "example=5&k=30", "example=six&k=9", "example=scheduling&k=2", "example=5&k=6&mode=present", "example=plans&k=2"]) {
      await follow(app, link);
      await test.step(link, async () => {
        for (const part of [app.picture, app.button("Step"), app.status, page.locator("#formula")]) {
          await expect(part).toBeInViewport({ ratio: 0.99 });
        }
        const picture = await app.picture.boundingBox();
        expect(Math.min(picture.width, picture.height)).toBeGreaterThan(190);
        const tooWide = await page.locator("html, header, .clauses, .transport, [role=status], .side, .rows").evaluateAll((all) =>
          all.filter((element) => element.scrollWidth > element.clientWidth).map((element) => element.className || element.tagName));
        expect(tooWide).toEqual([]);
      });
    }
  });
}

for (const [width, height] of [[390, 844], [1366, 768]]) {
  test(`at ${width} wide a max's arguments line up, and every digit of the table shows`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("example=5");
    for (const [first, second] of [[2, 5], [9, 12]]) {
      const [above, below] = await Promise.all([first, second].map((at) => page.getByLabel(`Coefficient ${at}`, { exact: true }).boundingBox()));
      expect([Math.abs(above.x - below.x) < 1, below.y - above.y > 20]).toEqual([true, true]);
    }
    for (const link of ["example=4&k=130", "example=tetrahedron&k=30", "example=six&k=30", "f=1e6+0.001*x8&k=5"]) {
      await follow(app, link);
      await app.rows.last().scrollIntoViewIfNeeded();
      const covered = await app.rows.last().evaluate((row) => [...row.cells].filter((cell) => {
        const range = document.createRange();
        range.selectNodeContents(cell);
        const { left, right, top, bottom } = range.getBoundingClientRect();
        return [left + 2, right - 2].some((x) => document.elementFromPoint(x, (top + bottom) / 2) !== cell);
      }).map((cell) => cell.textContent));
      expect(covered, link).toEqual([]);
    }
  });
}

test("every menu opens within the window", async ({ app, page }) => {
  for (const [width, height] of [[360, 640], [667, 331], [1366, 768]]) {
    await page.setViewportSize({ width, height });
    await app.open("example=tetrahedron&k=3");
    for (const menu of ["Learn", "Menu", "Layers", "Pace"]) {
      await app.unfold(menu);
      await expect(page.locator(".menu[open] > .sheet"), `${menu} at ${width}`).toBeInViewport({ ratio: 0.99 });
      await page.keyboard.press("Escape");
    }
  }
});

test("on a phone, every page of the core keeps 40% for the picture, and hides no text without a sign", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await app.open();
  for (const link of lessonParts.slice(0, lessonParts.indexOf("lesson=stopping&part=1"))) {
    await follow(app, link);
    expect((await app.picture.boundingBox()).height, link).toBeGreaterThanOrEqual(0.4 * 664);
    for (const part of [app.picture, page.locator(".onward")]) await expect(part, link).toBeInViewport({ ratio: 0.99 });
    const isCutShort = await page.locator(".scrolled").evaluate((text) => text.scrollHeight > text.clientHeight + 4);
    await expect(app.button("Read on ↓"), link).toBeVisible({ visible: isCutShort });
  }
});
