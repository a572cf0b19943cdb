// A drag that outruns the processor. The picture is read from the screen, since a worker may have painted it.

import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { expect, seemSlow, test, workersOf } from "./app.js";
import { ROOT } from "./machine.js";

const FIRST = "[aria-label='Coefficient 1']";

const onScreen = async (app) => (await app.page.screenshot({ clip: await app.picture.boundingBox() })).toString("base64");

async function movesOn(app, move = () => {}) {
  const before = await onScreen(app);
  await expect.poll(async () => (await move(), await onScreen(app)) !== before).toBe(true);
}

/** Takes hold, and moves to and fro until `sign` is on the page. Returns a way to move on to the right. */
async function hurry(app, target, sign = "#picture.covered") {
  const { mouse } = app.page;
  const [x, y] = await app.place(app.page.locator(target).first());
  let moves = 0;
  await mouse.move(x, y);
  await mouse.down();
  await expect.poll(async () => (await mouse.move(x + 12 + 10 * (moves++ % 2), y), app.page.locator(sign).count()), { intervals: [60] }).toBe(1);
  return (right) => mouse.move(x + right, y);
}

/** The share of pixels that differ plainly between two screenshots. */
const difference = (page, shots) =>
  page.evaluate(async (shots) => {
    const read = async (shot) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(shot), (char) => char.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data;
    };
    const [one, other] = await Promise.all(shots.map(read));
    return one.filter((part, at) => Math.abs(part - other[at]) > 60).length / one.length;
  }, shots);

test("the picture follows a drag that leaves the processor no rest, and has all its detail once the hand stops", async ({ app, page }) => {
  await app.open("example=4&k=30");
  await page.mouse.move(...(await app.place(page.getByLabel("Coefficient 1", { exact: true }))));
  await page.mouse.down();
  await page.mouse.move(200, 80);
  // Every piece of work seems to overrun its frame, and whenever the page pauses the pointer has moved again.
  await page.evaluate(() => {
    const [set, now] = [window.setTimeout, Date.now];
    let [late, moves] = [0, 0];
    const move = () => new PointerEvent("pointermove", { bubbles: true, pointerId: 1, buttons: 1, clientX: 200 + 5 * (++moves % 40) });
    Date.now = () => now() + (late += 20);
    window.setTimeout = (call, delay) => set(() => (delay === 0 && document.querySelector("#formula").dispatchEvent(move()), call()), delay);
    window.rest = () => ([window.setTimeout, Date.now] = [set, now]);
  });
  await page.mouse.move(210, 80);
  for (let picture = 0; picture < 5; picture++) await movesOn(app);
  await page.evaluate(() => void window.rest());
  await page.mouse.up();
  await app.settled();
  await expect(page).toHaveURL(new RegExp(`f=${await page.getByLabel("Coefficient 1", { exact: true }).getAttribute("aria-valuenow")}\\*`));
  const [rested, size] = [await app.picture.getAttribute("aria-label"), await app.picture.evaluate((canvas) => canvas.width)];
  await app.open(page.url().split("#")[1]);
  expect([await app.picture.getAttribute("aria-label"), await app.picture.evaluate((canvas) => canvas.width)]).toEqual([rested, size]);
});

for (const [link, target, edition] of [["example=4&k=30", FIRST, "site"], ["example=3&k=9&theme=dark", FIRST, "single file"], ["example=three-machines&k=12", ".handle.dip", "site"]]) {
  test(`a worker paints a slow drag of ${link} in the ${edition} just as a browser without one does`, async ({ app, page }) => {
    if (edition === "single file") app.address = pathToFileURL(join(ROOT, "release/cutting-angle.html")).href;
    await page.addInitScript(seemSlow);
    await app.open(link);
    await app.drag(await app.place(page.locator(target).first()), [52, 0]);
    await app.settled();
    const [rested, readout] = [await onScreen(app), await app.status.textContent()];

    await app.open(link);
    await page.evaluate(() => delete HTMLCanvasElement.prototype.transferControlToOffscreen);
    await (await hurry(app, target, ".hurried"))(52);
    await expect(app.status).toHaveText(readout);
    const [hurried, description] = [await onScreen(app), await app.picture.getAttribute("aria-label")];
    await page.mouse.up();
    expect(await difference(page, [hurried, rested])).toBeGreaterThan(1e-3);

    await app.open(link);
    await (await hurry(app, target))(52);
    await expect(app.picture).toHaveAttribute("aria-label", description);
    await expect.poll(async () => difference(page, [hurried, await onScreen(app)])).toBeLessThan(1e-4);
    await page.mouse.up();
    await app.settled();
    await expect.poll(async () => difference(page, [rested, await onScreen(app)])).toBeLessThan(1e-4);
  });
}

for (const [death, kill] of [["crashes", () => (self.onmessage = () => { throw new Error("dead"); })], ["vanishes", () => self.close()]]) {
  test(`the picture goes on following a slow drag whose painter ${death}, and the next drag has a new one`, async ({ app, page }) => {
    await page.addInitScript(seemSlow);
    await app.open("example=4&k=30");
    const moveTo = await hurry(app, FIRST);
    await (await workersOf(page)).painter.evaluate(kill);
    let right = 30;
    await expect.poll(async () => (await moveTo((right += 5)), page.locator("#picture.covered").count()), { intervals: [60] }).toBe(0);
    await movesOn(app, () => moveTo((right += 5)));
    await page.mouse.up();
    await app.settled();
    await hurry(app, FIRST);
  });
}

test("a solver that vanishes under a slow drag is replaced, and the run of the last move arrives", async ({ app, page }) => {
  await page.addInitScript(seemSlow);
  await app.open("example=4&k=30");
  await app.drag(await app.place(page.locator(FIRST)), [52, 0]);
  await app.settled();
  const readout = await app.status.textContent();

  await app.open("example=4&k=30");
  const moveTo = await hurry(app, FIRST);
  await moveTo(100);
  await expect(page.locator(".verdict:not(.old)")).toBeVisible();
  await (await workersOf(page)).solver.evaluate(() => self.close());
  await moveTo(52);
  await expect(app.status).toHaveText(readout);
});

test("the painter is ready before the first drag, but an embed starts one only when it is needed", async ({ app, page }) => {
  await page.addInitScript(seemSlow);
  await app.open("example=4&k=30");
  await workersOf(page);
  await app.open("example=4&k=30&mode=embed");
  await app.press("Step");
  expect(page.workers()).toHaveLength(1);
  await hurry(app, FIRST);
});

test("a second pointer does not move a dragged number, and a release that the page never hears of ends the drag", async ({ app, page }) => {
  await app.open("example=4&k=3");
  const [x, y] = await app.place(page.locator(FIRST));
  const strayMove = (pointer) => page.locator("#formula").dispatchEvent("pointermove", { clientX: x + 200, ...pointer });
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 27, y);
  await strayMove({ pointerId: 7, buttons: 1 });
  await strayMove({ pointerId: 1, buttons: 0 });
  await page.mouse.move(x + 100, y);
  await page.mouse.up();
  await expect(page).toHaveURL(/f=0\.15\*max/);
});

test("the detail comes back when the hand rests, and a key after a slow drag is in no hurry", async ({ app, page }) => {
  await page.addInitScript(seemSlow);
  await app.open("example=4&k=30");
  await page.evaluate(() => (window.setInterval = (call) => ((window.rest = call), 0)));
  const moveTo = await hurry(app, FIRST);
  await expect.poll(async () => (await page.evaluate(() => window.rest()), page.locator(".hurried, .covered").count())).toBe(0);
  await moveTo(60);
  await expect(page.locator(".hurried")).toBeVisible();
  await page.mouse.up();
  await app.settled();
  await app.redraws(() => page.locator(FIRST).press("ArrowUp"));
  await app.settled();
});

test("a slow drag never opens on the last picture of the drag before", async ({ app, page }) => {
  await page.addInitScript(seemSlow);
  await app.open("example=4&k=30");
  await hurry(app, FIRST);
  await page.mouse.up();
  await app.settled();
  await app.show("Map");
  await app.settled();
  const before = await onScreen(app);
  // The painter takes its time over the first picture.
  await (await workersOf(page)).painter.evaluate(() => (self.onmessage = () => {}));
  const [x, y] = await app.place(page.locator(FIRST));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 12, y);
  await expect(page.locator("canvas.overlay")).toBeVisible();
  expect(await difference(page, [before, await onScreen(app)])).toBe(0);
});

test("on a phone, a verdict that grows under a dragged number can be read and does not move the picture", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("example=4&k=3");
  const frame = await app.picture.boundingBox();
  const [x, y] = await app.place(page.locator(FIRST));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 800, y, { steps: 4 });
  await app.settled();
  await expect(app.verdict).toContainText("Refuted");
  const mend = app.verdict.getByRole("button", { name: /^Repair/ });
  expect(await mend.evaluate((button, place) => document.elementFromPoint(...place) === button, await app.place(mend))).toBe(true);
  expect(await app.picture.boundingBox()).toEqual(frame);
  await page.mouse.up();
  await expect.poll(async () => (await app.picture.boundingBox()).y).toBeGreaterThan(frame.y);
});
