import { expect, expectClose, reference, test } from "./app.js";

for (const id of [3, 4, 5]) {
  test(`the table of Example ${id} is the reference run`, async ({ app }) => {
    const { run } = reference(id);
    await app.open(`example=${id}&k=${run.length - 1}`);
    expectClose((await app.table()).flat(), run.slice(0, -1).flatMap((row) => [row.iteration, ...row.x, row.f, run[row.iteration].lower_bound, row.best]));
  });
}

test("it opens on Example 3 in one screen, and steps, goes back, plays and resets", async ({ app, page }) => {
  await app.edit();
  await expect(app.objective).toHaveValue(reference(3).objective);
  await app.press("Close the editor");
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
  await app.redraws(() => app.press("Step", "Step"));
  await expect(app.status).toContainText("iteration 2 best 0.507385 at (0.6958, 0.3042) lower bound 0.406458");
  await expect(page.getByRole("region", { name: "The algorithm" })).toContainText("A tie with (0.5949, 0.4051)");
  await app.press("Back");
  await expect(app.rows).toHaveCount(1);
  await app.unfold("Pace");
  await page.getByLabel("Iterations a second").selectOption("20 / s");
  await app.press("Play");
  await expect(app.rows.nth(9)).toBeAttached();
  await app.press("Pause", "Reset");
  await app.isAt(0);
  await page.getByRole("slider", { name: "Iteration" }).fill("7");
  await expect(app.rows).toHaveCount(7);
});

test("a step is animated, and ends on the still picture", async ({ app, page }) => {
  await app.open("example=5&k=3");
  const still = await app.pixels();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.press("Back", "Step");
  await expect(page.locator("[aria-current=step]")).toContainText("Find the lowest point");
  await expect.poll(async () => (await app.pixels()) === still).toBe(true);
});

test("phase by phase, each press makes one phase", async ({ app, page }) => {
  await app.open();
  await app.unfold("Pace");
  await page.getByLabel("Phase by phase").check();
  for (const [line, rows] of [["Find the lowest", 0], ["Evaluate", 1], ["Add a cut", 1], ["Find the lowest", 1]]) {
    await app.redraws(() => app.press("Step"));
    await expect(page.locator("[aria-current=step]")).toContainText(line);
    await expect(app.rows).toHaveCount(rows);
  }
});

test("a run says why it ended", async ({ app, page }) => {
  await app.open("f=max(x1,x2)&k=9");
  await app.isAt(1);
  await expect(page.locator(".ending")).toContainText(/test \(ii\).*optimal/);
});

test("Stop, Reset and edits cut a long literal solve short", async ({ app, page }) => {
  const long = `${app.address}#example=4&solver=literal&k=200`;
  await page.goto(long);
  await expect(app.rows.nth(2)).toBeAttached();
  await app.press("Stop");
  await app.settled();
  await expect(app.rows.nth(2)).toBeAttached();
  await app.unfold("Pace");
  await page.getByLabel("Go to iteration").fill("200");
  await page.keyboard.press("Enter");
  await app.press("Edit as text");
  await app.objective.fill("max(x1, x2, x3)");
  await expect(page.locator(".ending")).toContainText("test (ii)");
  // Until the address has followed the edit, going to the old one is no navigation.
  await expect(page).toHaveURL(/f=max/);
  await page.goto(long);
  await expect(app.rows.nth(2)).toBeAttached();
  await app.press("Reset", "Step");
  await app.isAt(1);
  await app.settled();
});

test("ten thousand iterations keep the table short", async ({ app, page }) => {
  await page.goto(`${app.address}#example=4&solver=valleys&k=10000`);
  await app.isAt(10000);
  await expect(app.rows.last()).toContainText(/^10000/);
  await expect(app.rows.last()).toBeInViewport();
  expect(await app.rows.count()).toBeLessThan(100);
  await page.getByLabel("Iterations, scrollable").evaluate((element) => element.scrollTo(0, 22 * 5000));
  await expect(app.rows.locator("td:first-child").getByText("5002", { exact: true })).toBeInViewport();
});
