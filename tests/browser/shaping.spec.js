// Dips, boundaries and splits, dragged by mouse, finger and key.

import { command } from "./machine.js";
import { expect, expectClose, test } from "./app.js";

const handle = (page, name) => page.getByRole("slider", { name, exact: true }).first();
const valueOf = async (target) => Number(await target.getAttribute("aria-valuenow"));

/** The table on screen is the command's run of the problem in the address, which is proved. */
async function expectTheCommandsRun(app, page, info, changed) {
  await expect(page).toHaveURL(changed);
  await app.open(page.url().split("#")[1]);
  const [download] = await Promise.all([page.waitForEvent("download"), app.choose("Menu", "Save")]);
  await download.saveAs(info.outputPath("problem.json"));
  const rows = await app.table();
  const run = JSON.parse(command("solve", info.outputPath("problem.json"), "--json", "--iterations", String(rows.length)));
  expect([run.cuts, run.iterations.length]).toEqual(["proved", rows.length]);
  run.iterations.forEach(({ x, f }, at) => expectClose(rows[at].slice(1, x.length + 2), [...x, f], 1e-5));
  return rows;
}

for (const [link, name, by, changed] of [
  ["example=plans&k=6", "Dip A", [-60, 150], /m=d:/],
  ["example=three-machines&k=8", "Dip B", [-50, -40], /m=d:/],
  ["example=three-machines&k=8&view=surface", "Depth of dip B", [0, 25], /m=d:/],
  ["example=three-machines&k=8&view=map", "Depth of dip A", [0, 50], /m=d:/],
  ["example=3&c=x1<=0.5&k=5", "Boundary of constraint 1", [-150, 0], /c=x1%3C=0\.[0-4]/],
  ["example=5&c=x1%2Bx3<=b&p=b:0.7&k=6&view=map", "Boundary of constraint 1", [60, 30], /p=b:0\.[0-6]/],
]) {
  test(`${name} at #${link} follows the mouse in a still frame, the run follows it, and one Undo takes it back`, async ({ app, page }, info) => {
    await app.open(link);
    const [before, start, frame] = [await app.table(), await app.place(handle(page, name)), await app.picture.boundingBox()];
    const drag = async () => {
      await page.mouse.move(...start);
      await page.mouse.down();
      await page.mouse.move(start[0] + by[0], start[1] + by[1], { steps: 5 });
      await app.settled();
      if (!name.startsWith("Boundary")) expectClose(await app.place(handle(page, name)), [start[0] + by[0], start[1] + by[1]], 5);
      expect(await app.picture.boundingBox()).toEqual(frame);
      await page.mouse.up();
      await expect.poll(() => app.table()).not.toEqual(before);
    };
    await drag();
    await app.press("Undo");
    await expect.poll(() => app.table()).toEqual(before);
    await drag();
    const shown = await app.table();
    await page.waitForTimeout(700);
    expect(await expectTheCommandsRun(app, page, info, changed)).toEqual(shown);
  });
}

test("once a dip is let go, each of the formula's numbers is under its own handle", async ({ app, page }) => {
  await app.open("example=three-machines&k=4");
  const centres = (selector) => page.locator(`#durations ${selector}`).evaluateAll((all) => all.map((one) => one.getBoundingClientRect()).map(({ x, width }) => x + width / 2));
  const before = await centres(".live");
  await app.drag(await app.place(handle(page, "Dip A")), [37, -23]);
  await expect.poll(() => centres(".live")).not.toEqual(before);
  await expect(async () => {
    const [numbers, handles] = [await centres(".live"), await centres("[role=spinbutton]")];
    expect(Math.max(...numbers.map((centre, at) => Math.abs(centre - handles[at])))).toBeLessThan(1);
  }).toPass({ timeout: 5000 });
});

test("dips are drawn from scratch, added, rounded, moved by key and removed", async ({ app, page }, info) => {
  await app.open();
  await app.press("Draw your own", "Add a dip");
  await expect(page.locator(".handle.dip")).toHaveCount(3);
  const before = await valueOf(handle(page, "Dip C"));
  await handle(page, "Dip C").press("ArrowRight");
  await expect.poll(() => valueOf(handle(page, "Dip C"))).toBeGreaterThan(before);
  await handle(page, "Dip A").press("Delete");
  await expect(page.locator(".handle.dip")).toHaveCount(2);
  await app.press("Add a dip");
  await handle(page, "Dip C").press("Delete");
  await expect(page.locator(".statement > .clauses")).toHaveCSS("overflow-y", "auto");
  await page.getByLabel("Round the dips").fill("0.5");
  await expectTheCommandsRun(app, page, info, /p=s:1\.2/);
});

test("the schedule is of the newest iterate, of the point under the pointer, or of a split that is dragged", async ({ app, page }) => {
  await app.open("example=plans&k=1");
  const [schedule, backlog] = [page.getByRole("group", { name: "Schedule" }), handle(page, "Backlog of machine 1")];
  await expect(schedule).toContainText(/B is quickest.*11\.5/);
  await page.mouse.move(...(await app.place(app.picture, [0.9, 0.2])));
  await expect(schedule).toContainText("C is quickest");
  await app.drag(await app.place(backlog, [0.4, 0.5]), [-80, 0]);
  await expect(schedule).toContainText("A is quickest");
  const x = await valueOf(backlog);
  await expect(schedule).toContainText(`=${Math.max(x + 9, 13 - x)}`);
  expect(await valueOf(handle(page, "The point x"))).toBe(x);
});

test("the domain reads as it is written, and is set under Edit", async ({ app, page }) => {
  await app.edit("example=plans");
  await expect(page.locator("#simplex")).toHaveText(/^x1\+x2=12,/);
  await page.getByLabel("Value of a1").fill("1");
  await page.keyboard.press("Enter");
  await expect(page.locator("#simplex")).toHaveText(/^x1\+x2\/12=1,/);
  await app.edit("example=interval");
  await page.getByLabel("End of the interval").fill("9");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/on=2.7,9/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true });

  test("a finger moves a dip up the map without scrolling the page", async ({ app, page }) => {
    await app.open("example=three-machines&k=8");
    const [dip, touch] = [handle(page, "Dip A"), await page.context().newCDPSession(page)];
    const [x, y] = await app.place(dip);
    expect((await dip.boundingBox()).width).toBeGreaterThanOrEqual(44);
    for (const [type, up] of [["touchStart", 0], ["touchMove", 15], ["touchMove", 30], ["touchMove", 45]]) {
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: x + up / 2, y: y - up }] });
    }
    await expect.poll(async () => Math.round((y - (await app.place(dip))[1]) / 15)).toBe(3);
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});
