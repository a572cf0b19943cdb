// Other people's browsers, slide decks and homework.

import { writeFileSync } from "node:fs";

import { chromium } from "@playwright/test";

import { expect, test } from "./app.js";
import { chromiumOptions, serve } from "./machine.js";

/** As a browser does it: each run of text becomes one pair of font elements, and so does any that comes later. */
function translate() {
  const convert = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (!node.isConnected || !node.data.trim() || node.parentElement.closest("[translate=no], font, script, option, textarea")) continue;
      let words = node.data;
      while (node.nextSibling instanceof Text) {
        words += node.nextSibling.data;
        node.nextSibling.remove();
      }
      const font = document.createElement("font");
      font.appendChild(document.createElement("font")).textContent = words.replace(/e/g, "é");
      node.replaceWith(font);
    }
  };
  convert();
  new MutationObserver(() => setTimeout(convert)).observe(document.body, { childList: true, subtree: true, characterData: true });
}

for (const link of ["example=4", "lesson=unseen", "example=3&panel=rivals"]) {
  test(`under a translator, #${link} keeps its mathematics and says what an untranslated page does`, async ({ app, page }) => {
    const walk = async () => {
      const step = /^St[eé]p$/;
      await app.press(step, step, step, "Back", step, step);
      await app.settled();
      await page.mouse.move(0, 0);
    };
    // Only the first visit is invited to the lessons.
    const words = async () => (await page.locator("main").textContent()).replace(/e/g, "é").replace(/Néw to .*? lésson/, "");
    await app.open(link);
    await walk();
    const expected = await words();
    await app.open(link);
    await page.evaluate(translate);
    await walk();
    await expect.poll(words).toBe(expected);
    await expect(page.locator("math font, tbody[translate] font, [role=status] b font")).toHaveCount(0);
    await expect(page.locator("main font").first()).toBeAttached();
  });
}

for (const [cause, sabotage] of [
  ["a panic", () => (Element.prototype.setAttribute = ((set) => function (name, value) { return set.call(this, name === "aria-rowindex" ? "" : name, value); })(Element.prototype.setAttribute))],
  ["an exception", () => (CanvasRenderingContext2D.prototype.beginPath = () => [].at(0).fail())],
]) {
  test(`a crash by ${cause} says so, and a reload keeps the work`, async ({ page, site }) => {
    await page.goto(`${site}#example=4&k=2`);
    await page.getByRole("button", { name: "Edit as text" }).click();
    await page.getByRole("textbox", { name: "Objective" }).fill("max(x1, 0.7*x2, x3)");
    await page.getByRole("button", { name: "Close the editor" }).click();
    await expect(page.locator("main")).toHaveAttribute("aria-busy", "false");
    await page.getByRole("button", { name: "Reset" }).click();
    await page.evaluate(sabotage);
    await page.keyboard.press("ArrowRight");
    await expect(page.getByRole("alert")).toContainText("internal error");
    await page.getByRole("button", { name: "Reload with my work" }).click();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator(".objective")).toContainText("0.7");
  });
}

test("the pictures come back after the graphics context is restored", async ({ app, page }) => {
  await app.open("example=4&k=6");
  const pictures = () => page.locator("canvas:visible").evaluateAll((canvases) => canvases.map((canvas) => canvas.getContext("2d").getImageData(9, 9, 1, 1).data[3] > 0));
  await page.locator("canvas:visible").evaluateAll((canvases) => canvases.forEach((canvas) => canvas.getContext("2d").reset()));
  expect(await pictures()).toEqual([false, false]);
  await page.locator("canvas:visible").evaluateAll((canvases) => canvases.forEach((canvas) => canvas.dispatchEvent(new Event("contextrestored"))));
  await expect.poll(pictures).toEqual([true, true]);
});

test("with forced colours, the chosen tab, the current phase and the draggable numbers are still marked", async ({ app, page }, info) => {
  await page.emulateMedia({ forcedColors: "active" });
  await app.open("example=3&k=2&phase=2");
  await page.screenshot({ path: info.outputPath("forced.png") });
  const marking = (target) => target.first().evaluate((element) => ["outlineStyle", "borderBottomColor", "borderBottomWidth"].map((name) => getComputedStyle(element)[name]));
  for (const [marked, plain] of [[".tabs [aria-pressed=true]", "#more > summary"], ["li[aria-current]", ".algorithm li:not([aria-current])"], [".typeset .live", ".typeset mo"]]) {
    expect(await marking(page.locator(marked))).not.toEqual(await marking(page.locator(plain)));
  }
});

test("a default font of 24 px enlarges the words, the table and the picture's type", async ({ site }, info) => {
  const measure = async (size) => {
    const options = chromiumOptions();
    const browser = await chromium.launch({ ...options, args: [...options.args, `--blink-settings=defaultFontSize=${size}`] });
    const page = await browser.newPage({ viewport: { width: 1680, height: 890 } });
    await page.goto(`${site}#example=3&k=6`);
    await expect(page.locator("main")).toHaveAttribute("aria-busy", "false");
    await expect(page.getByRole("button", { name: "Step" })).toBeInViewport({ ratio: 1 });
    await page.screenshot({ path: info.outputPath(`${size}.png`) });
    const sizes = await page.evaluate(() => ({
      type: ["[role=status] b", "tbody td"].map((selector) => parseFloat(getComputedStyle(document.querySelector(selector)).fontSize)),
      picture: document.querySelector("#picture").getContext("2d").getTransform().a,
    }));
    await browser.close();
    return [...sizes.type, sizes.picture];
  };
  const usual = await measure(16);
  // The table may take its smallest size, to fit.
  (await measure(24)).forEach((size, at) => expect(size / usual[at]).toBeGreaterThan([1.49, 1.25, 1.49][at]));
});

test.describe("in a slide deck on another origin,", () => {
  let deck;
  test.beforeEach(async ({ page, site }, info) => {
    const frame = `<iframe src="${site}#example=3&mode=embed" width="720" height="600"></iframe>`;
    const script = `addEventListener("keydown", (event) => event.key === "PageDown" && document.title++)`;
    writeFileSync(info.outputPath("index.html"), `<!doctype html><title>0</title><section>${frame}</section><script>${script}</script>`);
    deck = await serve(info.outputPath());
    await page.goto(deck.address);
    await page.frameLocator("iframe").getByRole("button", { name: "Step" }).click();
  });
  test.afterEach(() => deck.close());

  const turnsSlides = (page) => expect.poll(() => page.keyboard.press("PageDown").then(() => page.title())).not.toBe("0");

  test("Esc gives the keys back, and the embed leaves the history alone", async ({ page }) => {
    await page.keyboard.press("PageDown");
    await expect(page.frameLocator("iframe").getByRole("status")).toContainText("iteration 2");
    await page.waitForTimeout(700);
    expect(await page.frames()[1].evaluate(() => location.hash)).toBe("#example=3&mode=embed");
    await page.keyboard.press("Escape");
    await turnsSlides(page);
  });

  for (const style of ["display: none", "visibility: hidden", "opacity: 0", "transform: translateX(-200%)"]) {
    test(`a frame hidden by ${style} keeps no keys`, async ({ page }) => {
      await page.waitForTimeout(300);
      await page.locator("section").evaluate((slide, style) => (slide.style = style), style);
      await turnsSlides(page);
    });
  }
});

test("homework is marked with a second try, is kept through Undo, Back and reload, and is handed in by link", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("practice=7");
  const answer = (number) => page.getByLabel(`Answer ${number}`);
  for (const [number, typed] of [[1, "–3"], [2, "one"], [3, "x1=7"], [6, "6½"]]) await answer(number).fill(typed);
  await page.keyboard.press("PageDown");
  await app.press("Check");
  const said = app.panel.locator(".working-out");
  await expect(said).toContainText([/Right/, /type it again/, /try again.*find where they cross/]);
  await expect(said.nth(2)).not.toContainText("8");
  await expect(page.getByText(/2 of \d right/)).toBeInViewport();

  const isKept = async () => {
    await expect(answer(6)).toHaveValue("6½");
    await expect(app.status).toContainText(/iteration 0 .*lower bound \?/);
  };
  for (const returns of [() => app.press("Undo"), () => page.goBack()]) {
    await app.press("Another problem");
    await expect(answer(6)).toHaveValue("");
    await returns();
    await isKept();
  }
  await page.reload();
  await isKept();

  await app.press("Copy a link to my answers");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => localStorage.clear());
  await app.open(link.split("#")[1]);
  await isKept();
  await expect(app.panel).toContainText(/2 of \d right/);
});

test("Share leads to the exports", async ({ app, page }) => {
  await app.open("example=3&k=2");
  await app.press("Share", "Export or print…");
  await expect(page.getByRole("button", { name: "Picture as SVG" })).toBeVisible();
});

test("every negative number on the page has a true minus sign", async ({ app, page }) => {
  for (const panel of ["progress", "rivals", "milp", "proof"]) {
    await app.open(`v=2&f=sin(x)-2&on=-5,-1&k=3&panel=${panel}`);
    const words = await page.locator("main").innerText();
    expect(words).toMatch(/−\d/);
    expect(words).not.toMatch(/(?<![a-z])-\d|\de-\d/);
  }
});
