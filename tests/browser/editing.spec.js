import { expect, reference, test } from "./app.js";

test("dragging a coefficient changes the table and the canvas, and the link brings it all back", async ({ app, page }) => {
  await app.edit("example=3&k=6");
  const before = await app.table();
  await app.redraws(async () => app.drag(await app.place(page.getByLabel("Coefficient 1")), [52, 0]));
  await expect(app.objective).toHaveValue("ln(exp(4*x1)+exp(5*x2))/5");
  await app.settled();
  const [table, pixels] = [await app.table(), await app.pixels()];
  expect(table).toHaveLength(6);
  expect(table).not.toEqual(before);
  await expect(page).toHaveURL(/f=ln\(exp\(4\*x1\)\+exp\(5\*x2\)\)\/5&a=1,1&k=6/);
  await page.reload();
  await app.settled();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await app.settled();
  expect(await app.table()).toEqual(table);
  expect((await app.pixels()) === pixels).toBe(true);
});

test("while a number changes the table keeps its rows in sight true, and afterwards it is whole", async ({ app, page }) => {
  await app.open("example=4&k=30");
  const before = await app.table();
  const firstChange = await page.getByRole("table", { name: "Iterations" }).evaluateHandle((table) => ({
    rows: new Promise((resolve) => {
      const read = () => [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => Number(cell.textContent)));
      new MutationObserver(() => resolve(read())).observe(table, { subtree: true, characterData: true });
    }),
  }));
  await page.getByLabel("Coefficient 1", { exact: true }).press("Shift+ArrowUp");
  const inSight = await firstChange.evaluate(({ rows }) => rows);
  await app.settled();
  const after = await app.table();
  expect(after).toHaveLength(30);
  await expect(app.rows.last()).toBeInViewport({ ratio: 0.8 });
  expect(inSight.length).toBeGreaterThan(3);
  expect(inSight).not.toEqual(before.slice(-inSight.length));
  expect(after.slice(-inSight.length)).toEqual(inSight);
});

test("the table fills its panel while a changing number makes the run longer", async ({ app, page }) => {
  await app.open("f=1*max(x1,x2,x3)&k=30");
  await expect(app.rows).toHaveCount(1);
  // The table's timer is held back, so the number never seems to rest.
  await page.evaluate(() => {
    const set = window.setTimeout;
    window.setTimeout = (call, delay) => set(call, delay === 400 ? 1e6 : delay);
  });
  for (const value of ["0.9", "0.89"]) {
    await page.getByLabel("Coefficient 1", { exact: true }).press("ArrowDown");
    await expect(page.getByLabel("Coefficient 1", { exact: true })).toHaveAttribute("aria-valuenow", value);
    await app.settled();
  }
  for (const row of ["26", "30"]) await expect(app.rows.locator("td:first-child").getByText(row, { exact: true })).toBeInViewport();
});

test("quick nudges all count, and show even while their run is slow to come", async ({ app, page }) => {
  await app.open("example=4&k=3");
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  const number = page.getByLabel("Coefficient 1", { exact: true });
  await app.redraws(() => number.evaluate(async (handle) => {
    for (let count = 0; count < 5; count++) {
      handle.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true, cancelable: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  }));
  await expect(number).toHaveAttribute("aria-valuenow", "0.15");
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
});

test("numbers can be typed and nudged, and edits undone", async ({ app, page }) => {
  await app.edit("example=3&k=2");
  await page.getByLabel("Coefficient 3").click();
  await page.keyboard.type("6,5\n");
  await expect(app.alert).toContainText("decimal point");
  await page.getByLabel("New value").fill("6.5");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Coefficient 3")).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(app.objective).toHaveValue(/\/6\.6$/);
  await page.getByLabel("Total").press("Shift+ArrowUp");
  await expect(page).toHaveURL(/a=2,2&k=2/);
  await app.press("Undo", "Undo", "Undo");
  await expect(app.objective).toHaveValue(reference(3).objective);
  await app.press("Redo");
  await expect(app.objective).toHaveValue(/\/6\.5$/);
});

test("a half-typed formula shows its error and leaves the problem in place", async ({ app, page }) => {
  await app.edit("example=3&k=4");
  const table = await app.table();
  await app.objective.fill("x1 + mx(x1, x2)");
  await expect(app.alert).toContainText("did you mean max?");
  await expect(app.alert.locator("mark")).toHaveText("mx");
  await app.objective.fill("<img src=x onerror=alert(1)>");
  await expect(app.alert).toContainText("<img src=x");
  await expect(page.locator("img")).toHaveCount(0);
  await app.press("Close the editor");
  await expect(app.alert).toContainText("<img src=x");
  await page.getByLabel("Total").press("Enter");
  await page.keyboard.press("Escape");
  expect(await app.table()).toEqual(table);
});

test("a name on its way to being a function never becomes the problem, and the draft survives", async ({ app, page }) => {
  await app.edit("example=3&k=4");
  const typed = `${reference(3).objective} + 0.1*max(x1, 2*x2`;
  await app.objective.focus();
  await page.keyboard.press("End");
  await page.keyboard.type(" + 0.1*max(x1, 2*x2");
  await expect(page).toHaveURL(/5%20\+%200.1&a=1,1&k=4$/);
  await expect.poll(() => page.evaluate(() => localStorage.getItem("cutting-angle.state"))).toMatch(/2\*x2$/);
  await page.reload();
  await expect(app.objective).toHaveValue(typed);
  await page.getByLabel("Coefficient 1").press("ArrowUp");
  await app.press("Undo");
  await expect(app.objective).toHaveValue(typed);
});

test("a new name becomes a slider, and a new variable grows the simplex", async ({ app, page }) => {
  await app.edit("example=3&k=3");
  await app.objective.fill("");
  await app.objective.pressSequentially("max(c x, y, z)/2");
  await app.press("Grow the simplex to 3 variables: x + y + z = 1");
  await expect(app.picture).toHaveAttribute("aria-label", /surface/);
  await page.getByLabel("Greatest c").fill("10");
  await page.keyboard.press("Enter");
  await app.redraws(() => page.getByRole("slider", { name: "c", exact: true }).fill("8"));
  await expect(page).toHaveURL(/a=1,1,1&p=c:8:0:10/);
  await expect(app.verdict).toContainText("Refuted");
});

test("a refuted objective claims nothing until one click repairs it", async ({ app, page }) => {
  await app.open("f=sin(12*x1)+x2&k=500&gap=0.01");
  await expect(app.verdict).toContainText("Refuted");
  await expect(page.locator(".ending")).toContainText("violation");
  await expect(page.locator("main")).not.toContainText(/optimal|lower bound/);
  await app.press("why?");
  await expect(app.panel).toContainText("pokes through");
  await page.getByRole("button", { name: "Repair" }).click();
  await expect(app.verdict).toContainText("proved valid");
  await expect(page.locator(".ending")).toContainText("optimal");
  const least = Math.min(...Array.from({ length: 10_001 }, (_, i) => Math.sin(0.0012 * i) + 1 - i / 10_000));
  const [bound, best] = (await app.status.textContent()).replaceAll("−", "-").match(/-0\.\d+/g).map(Number).reverse();
  expect([bound <= least, least <= best + 1e-6, best <= least + 0.01]).toEqual([true, true, true]);
});

test("a proof is shown term by term, and a slack slope can be sharpened", async ({ app, page }) => {
  await app.open("example=4&k=52&panel=proof");
  await expect(app.panel.getByRole("listitem").first()).toContainText("rate ≤ 0.4");
  await app.press("Sharpen the cuts");
  await expect(app.verdict).toContainText("0.372");
  await expect(app.status).toContainText("gap 0.009");
  await expect(page).toHaveURL(/slope=auto/);
});

test("constraints are typed, dragged and refused", async ({ app, page }) => {
  await app.edit("example=5&k=20");
  await app.press("Add a constraint");
  const text = page.getByRole("textbox", { name: "Constraint 1" });
  await text.fill("x1 + x2 <= 0.5");
  await page.getByLabel("Constraint 1, number 1").press("Shift+ArrowDown");
  await expect(text).toHaveValue("x1 + x2 <= 0.4");
  await app.settled();
  expect(Math.max(...(await app.table()).map(([, x1, x2]) => x1 + x2))).toBeCloseTo(0.4, 5);
  for (const [typed, cause] of [["x1*x2 <= 1", "not linear"], ["x1 >= 2", "feasible set is empty"]]) {
    await text.fill(typed);
    await expect(app.alert).toContainText(cause);
  }
});
