import { expect, test } from "./app.js";

test("the surface orbits and zooms by mouse and keys, and Fit brings it back", async ({ app, page }) => {
  await app.open("example=4&k=10");
  const home = await app.pixels();
  await app.redraws(async () => app.drag(await app.place(app.picture), [100, 25]));
  await expect(page).toHaveURL(/camera=52,48/);
  await app.redraws(() => page.mouse.wheel(0, -200));
  await app.redraws(() => page.keyboard.press("Shift+ArrowLeft"));
  await expect(page).toHaveURL(/camera=42,48&zoom=1.49/);
  await app.press("Fit the picture");
  expect((await app.pixels()) === home).toBe(true);
});

test("hovering reads f and h, and links iterates with their rows", async ({ app, page }) => {
  await app.open("example=3&k=5");
  const before = await app.pixels();
  await page.mouse.move(...(await app.place(app.picture, [0.3, 0.2])));
  expect((await app.pixels()) === before).toBe(true);
  const text = (await page.locator(".tooltip").textContent()).replace(/\s/g, "");
  const [, x1, x2, f, h] = text.match(/x=\((.*),(.*)\)f=(.*)h7=(.*)fromthecutofvertex2/).map(Number);
  expect(f).toBeCloseTo(Math.log(Math.exp(3 * x1) + Math.exp(5 * x2)) / 5, 3);
  expect(h).toBeCloseTo(x2 - 1 + Math.log(1 + Math.exp(5)) / 5, 3);

  await app.redraws(() => app.rows.nth(1).hover());
  await app.open("example=vertex-test&k=1");
  const [x, top] = await app.place(app.picture, [0.522, 0.6]);
  for (let y = top; !(await app.rows.first().getAttribute("class")).includes("lit") && y < top + 200; y += 8) await page.mouse.move(x, y);
  await expect(app.rows.first()).toHaveClass(/lit/);
  await expect(page.locator(".tooltip")).toContainText("(0.5,0.5)");
});

test("every view, layer and colouring draws something of its own", async ({ app, page }) => {
  for (const [link, views] of [["example=4", ["Map", "Section", "In space"]], ["example=tetrahedron", ["Slice", "Parallel"]]]) {
    await app.open(`${link}&k=12`);
    for (const view of views) await app.redraws(() => app.press(view));
  }
  await app.open("example=5&k=200&view=map");
  await expect(app.picture).toHaveAttribute("aria-label", /On [\d.]+% of it/);
  for (const field of ["h", "f − h"]) await app.redraws(() => app.press(`Colour by ${field}`));
  await app.redraws(() => page.getByLabel("Follow the gap").check());
  await page.getByText("Layers").click();
  await app.redraws(() => page.getByLabel("Search region").uncheck());
  await app.open("example=tetrahedron&k=12");
  await app.redraws(() => page.getByLabel("Slice position").fill("0.5"));
  await app.open("example=six&k=12");
  await app.redraws(() => page.getByLabel("Slice variable 1").selectOption({ index: 5 }));
});

test("the cross-section follows a dragged end", async ({ app }) => {
  await app.open("example=5&k=9&view=section&line=0.3,0.3,1,0");
  await expect(app.picture).toHaveAttribute("aria-label", /A = \(0.3, 0.3, 0.4\)/);
  await app.drag(await app.place(app.picture, [0.5, 0.22]), [0, -300]);
  await expect(app.picture).toHaveAttribute("aria-label", /A = \(0, 0, 1\)/);
});

test("clicking the bounds moves the cursor, and a pinned run stays for comparison", async ({ app, page }) => {
  await app.open("example=4&k=30");
  const bounds = page.locator("#bounds");
  await app.press("Pin to compare", "Sharpen the cuts");
  await expect(bounds).toHaveAttribute("aria-label", /to 0\.0[12]\d+ at iteration 30. The pinned run has a gap of 0.0977/);
  await page.mouse.click(...(await app.place(bounds, [0.54, 0.5])));
  await app.isAt(15);
});

test("the picture exports as PNG and as vector SVG", async ({ app, page }) => {
  await app.open("example=4&k=8");
  const { width } = await app.picture.boundingBox();
  const png = await app.download("Export", "PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", Math.round(3 * width)]);
  const svg = (await app.download("Export", "SVG")).toString();
  expect(svg).not.toContain("<image");
  expect(svg.match(/<polygon/g).length).toBeGreaterThan(300);
  const difference = await page.evaluate(async (svg) => {
    const [canvas, image] = [document.querySelector("#picture"), new Image()];
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    await image.decode();
    const [drawn, exported] = [canvas, image].map((source) => {
      const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      context.drawImage(source, 0, 0);
      return context.getImageData(0, 0, canvas.width, canvas.height).data;
    });
    return drawn.reduce((sum, value, at) => sum + Math.abs(value - exported[at]), 0) / drawn.length;
  }, svg);
  expect(difference).toBeLessThan(2);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true });

  test("the picture is sharp, in view with Step, and answers to touch", async ({ app, page }) => {
    await app.open("example=5&k=4");
    await expect(app.button("Step")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const [x, y] = await app.place(app.picture);
    await page.touchscreen.tap(x, y);
    await expect(page.locator(".tooltip")).toContainText("from the cut of");
    const touch = await page.context().newCDPSession(page);
    for (const [type, apart] of [["touchStart", 20], ["touchMove", 40], ["touchMove", 60]]) {
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: x - apart, y }, { x: x + apart, y }] });
    }
    await expect(page).toHaveURL(/zoom=[23]/);
    for (const width of [390, 600]) {
      await page.setViewportSize({ width, height: 844 });
      await expect(app.picture).toHaveJSProperty("width", 3 * width);
    }
  });
});
