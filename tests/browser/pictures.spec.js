import { expect, expectClose, test } from "./app.js";

const [STAR, DEEPEST] = [[255, 198, 41], [3, 49, 46]];

test("the surface orbits and zooms by mouse and keys, and Fit brings it back", async ({ app, page }) => {
  await app.open("example=4&k=10");
  const home = await app.pixels();
  await app.redraws(async () => app.drag(await app.place(app.picture, [0.25, 0.5]), [50, 25]));
  await expect(page).toHaveURL(/camera=342,/);
  await app.redraws(() => page.mouse.wheel(0, -200));
  await app.redraws(() => page.keyboard.press("Shift+ArrowLeft"));
  await expect(page).toHaveURL(/camera=332,[\d.]+&zoom=1.49/);
  await app.press("Fit the picture");
  expect((await app.pixels()) === home).toBe(true);
});

test("the darkest place on the map is the bottom of h, and the pointer has a twin on the surface", async ({ app, page }) => {
  await app.open("example=5&k=6&hide=lowest");
  const [x, y] = await app.find(DEEPEST, [0.62, 1]);
  await page.mouse.move(x + 9, y + 5);
  const h = Number((await page.locator(".tooltip").textContent()).replace("−", "-").match(/h\s*=\s*(-?[\d.]+)/)[1]);
  const [best, bound] = (await app.table()).at(-1).slice(-2).reverse();
  expect(h - bound).toBeLessThan(0.1 * (best - bound));
  const [onSurface, onMap] = await Promise.all((await page.locator(".twin").all()).map((twin) => app.place(twin)));
  expectClose(onMap, [x + 9, y + 5], 1.5);
  expect(onSurface[0]).toBeLessThan((await app.place(app.picture))[0]);
});

test("the readout and the star give the best point, however old and however small its value", async ({ app, page }) => {
  await app.open("example=3&k=1");
  await expect(app.status).toContainText("best 0.507385 at (0.6958, 0.3042) lower bound 0.406458 gap 0.101");
  for (const [link, best] of [["f=1e-8*max(x1,x2,0.8)&slope=auto&k=9", "8.00000e−9"], ["f=1e6+0.001*(1+x1)&k=2", "1000000.00100000"], ["f=0.001*x1+0.5&k=400&view=map&a=1,1,1", "0.500000"]]) {
    await app.open(link);
    await expect(app.status).toContainText(`best ${best}`);
    await expect(app.rows.last()).toContainText(best);
    const [x, y] = await app.find(STAR);
    await page.mouse.move(x, y + 7);
    const place = (await app.status.textContent()).match(/\(.*\)/)[0];
    await expect(page.locator(".tooltip")).toContainText(new RegExp(`the best point.*${place.replace(/[().]/g, "\\$&")}`));
  }
});

test("hovering reads f and h, and links iterates with their rows", async ({ app, page }) => {
  await app.open("example=3&k=5");
  const before = await app.pixels();
  await page.mouse.move(...(await app.place(app.picture, [0.3, 0.2])));
  expect((await app.pixels()) === before).toBe(true);
  const text = (await page.locator(".tooltip").textContent()).replace(/\s/g, "");
  const [, x1, x2, f, h] = text.match(/x=\((.*),(.*)\)f=(.*)h=(.*)fromthecutofvertex2/).map(Number);
  expect(f).toBeCloseTo(Math.log(Math.exp(3 * x1) + Math.exp(5 * x2)) / 5, 3);
  expect(h).toBeCloseTo(x2 - 1 + Math.log(1 + Math.exp(5)) / 5, 3);

  await app.redraws(() => app.rows.nth(1).hover());
  await app.open("example=vertex-test&k=1");
  const [x, y] = await app.find(STAR);
  await page.mouse.move(x, y + 7);
  await expect(app.rows.first()).toHaveClass(/lit/);
  await expect(page.locator(".tooltip")).toContainText("(0.5, 0.5)");
});

test("every view, layer and colouring draws something of its own", async ({ app, page }) => {
  for (const [link, views] of [["example=4", ["Surface", "Map", "Section", "In space"]], ["example=tetrahedron", ["Slice", "Parallel coordinates"]]]) {
    await app.open(`${link}&k=12`);
    for (const view of views) await app.redraws(() => app.show(view));
  }
  await app.open("example=5&k=200&view=map");
  await expect(app.picture).toHaveAttribute("aria-label", /On [\d.]+% of it/);
  await app.unfold("Layers");
  for (const field of ["f", "f − h", "h"]) await app.redraws(() => app.press(`Colour by ${field}`));
  await app.redraws(() => page.getByLabel("Follow the gap").check());
  await app.redraws(() => page.getByLabel("Depth below the best value").uncheck());
  await app.open("example=tetrahedron&k=12");
  await app.redraws(() => page.getByLabel("Slice position").fill("0.5"));
  await app.open("example=six&k=12");
  await app.unfold("Layers");
  await app.redraws(() => page.getByLabel("Slice variable 1").selectOption({ index: 5 }));
});

test("the cross-section follows a dragged end", async ({ app }) => {
  await app.open("example=5&k=9&view=section&line=0.3,0.3,1,0");
  await expect(app.picture).toHaveAttribute("aria-label", /A = \(0.3, 0.3, 0.4\)/);
  await app.drag(await app.place(app.picture, [0.18, 0.53]), [0, -300]);
  await expect(app.picture).toHaveAttribute("aria-label", /A = \(0, 0, 1\)/);
});

test("clicking the bounds moves the cursor, and a pinned run stays for comparison", async ({ app, page }) => {
  await app.open("example=4&k=30");
  const bounds = page.locator("#bounds");
  await app.choose("More", "Pin to compare");
  await app.press("Sharpen the cuts");
  await expect(bounds).toHaveAttribute("aria-label", /to 0\.0[12]\d+ at iteration 30. For the pinned run, it is 0.09/);
  await page.mouse.click(...(await app.place(bounds, [0.3, 0.5])));
  await app.isAt(15);
});

test("the picture exports as PNG and as vector SVG, light and well framed, with a caption if asked", async ({ app, page }) => {
  await app.open("example=4&k=8&theme=dark");
  const [png, svg] = [await app.download("PNG"), (await app.download("SVG")).toString()];
  const [best, bound] = (await app.status.textContent()).match(/-?0\.\d{6}/g);
  for (const words of ["Minimise", "After 8 iterations", best, bound.replace("-", "−")]) expect(svg).toContain(words);
  expect(svg).not.toContain("<image");
  expect(svg.match(/<polygon/g).length).toBeGreaterThan(100);
  const [difference, corner] = await page.evaluate(async (sources) => {
    const [drawn, vector] = await Promise.all(sources.map(async (source) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const context = new OffscreenCanvas(960, 500).getContext("2d");
      context.imageSmoothingQuality = "high";
      context.drawImage(image, 0, 0, 960, (960 * image.height) / image.width);
      return context.getImageData(0, 0, 960, 500).data;
    }));
    return [drawn.reduce((sum, value, at) => sum + Math.abs(value - vector[at]), 0) / drawn.length, [...drawn.slice(0, 3)]];
  }, [`data:image/png;base64,${png.toString("base64")}`, `data:image/svg+xml,${encodeURIComponent(svg)}`]);
  expect([png.readUInt32BE(16), corner, difference < 3]).toEqual([3 * 960, [255, 255, 255], true]);
  await app.unfold("Menu");
  await page.getByLabel("with a caption").uncheck();
  await page.keyboard.press("Escape");
  expect((await app.download("SVG")).toString()).not.toContain("Minimise");
});


test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true });

  test("the picture is sharp, in view with Step, and answers to touch", async ({ app, page }) => {
    await app.open("example=5&k=4");
    await expect(app.button("Step")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const [x, y] = await app.place(app.picture);
    await page.touchscreen.tap(x, y);
    await expect(page.locator(".tooltip")).toContainText("h=");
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

  for (const link of ["example=3&k=9&zoom=2,0,0", "example=5&k=9", "example=5&k=9&view=map", "example=tetrahedron&k=9"]) {
    test(`on ${link} a vertical swipe only scrolls, and a sideways one only moves the picture`, async ({ app, page }) => {
      await app.open(link);
      await app.press("No thanks");
      await app.open(link);
      const [touch, pixels, [x, y]] = [await page.context().newCDPSession(page), await app.pixels(), await app.place(app.picture)];
      const swipe = async ([right, down]) => {
        for (let step = 0; step <= 30; step++) {
          const touchPoints = [{ x: x + (right * step) / 30, y: y + (down * step) / 30 }];
          await touch.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
        }
        await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      };
      await app.redraws(() => swipe([90, 10]));
      expect(await page.evaluate(() => scrollY)).toBe(0);
      await app.open(link);
      await swipe([12, -120]);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(60);
      expect((await app.pixels()) === pixels).toBe(true);
    });
  }
});
