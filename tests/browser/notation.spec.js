import { expect, expectClose, test } from "./app.js";

const number = (page, name) => page.getByRole("spinbutton", { name, exact: true });

test("Example 2 is typeset as written, and its verdict turns with θ and with the matrix", async ({ app, page }) => {
  await app.open("example=2&k=3");
  await expect(page.locator("#formula")).toContainText("∑");
  await expect(app.verdict).toContainText("Proved sub-topical");
  for (const [theta, isProved] of [["5.9", false], ["6", true]]) {
    await page.getByLabel("Value of theta").fill(theta);
    await page.keyboard.press("Enter");
    await expect.poll(async () => (await app.verdict.textContent()).includes("Proved sub-topical")).toBe(isProved);
  }
  await app.redraws(async () => app.drag(await app.place(number(page, "a, entry 1")), [30, 0]));
  await expect(app.verdict).not.toContainText("Proved sub-topical");
  await app.press("Edit as text", "Add a variable");
  await expect(page.getByRole("spinbutton", { name: "a, entry" })).toHaveCount(16);
});

test("a new slider is announced, and a doubtful name waits to be asked for", async ({ app, page }) => {
  await app.edit("example=3");
  await app.objective.fill("rate*x1 + x2");
  await expect(page.getByText("rate is a new slider, at 1.")).toBeVisible();
  await app.objective.fill("cost*x1 + x2");
  await expect(app.alert).toContainText("cos(t), or a parameter");
  await app.press("Make cost a slider");
  await expect(page.getByLabel("Value of cost")).toHaveValue("1");
});

test("homework typed as it is set ends on its interval, whose ends can be dragged", async ({ app, page }) => {
  await app.edit("example=3&k=60");
  await app.objective.fill("sin x + sin(10x/3) on [2.7, 7.5]");
  await app.press("Use the interval [2.7, 7.5]", "Close the editor");
  await expect(app.status).toContainText(/best −1\.899\d+ at 5\.14/);
  expect((await app.table()).every((row) => row.length === 5 && row[1] >= 2.7 && row[1] <= 7.5)).toBe(true);
  await app.drag(await app.place(number(page, "Interval end 2")), [-150, 0]);
  await expect(app.status).toContainText(/best −1\.19\d+ at 3\.3/);
  await expect(page).toHaveURL(/v=2.*on=2.7,4.5/);
});

test("a maximum has its words, bounds and picture the right way up", async ({ app, page }) => {
  await app.open("f=maximize x1*x2&slope=auto&k=12");
  await expect(page.getByRole("heading", { name: /^maximise/ })).toBeVisible();
  await expect(app.status).toContainText(/best 0\.250000 .*upper bound 0\.2[5-9]/);
  await expect(app.picture).toHaveAttribute("aria-label", /below the zigzag of its majorant/);
  await expect(page.locator("main")).not.toContainText(/lowe|minorant/);
  expectClose((await app.table())[0].slice(1, 4), [0.5, 0.5, 0.25]);
  await app.press("Edit as text");
  await page.getByLabel("Goal").selectOption("Minimise");
  await expect(app.objective).toHaveValue("x1*x2");
  await expect(app.status).toContainText(/best 0\.000000 .*lower bound/);
});

test("a steep slope gets a forecast beside the tick, and a box is declined", async ({ app, page }) => {
  await app.open("f=sin(1e5*x1)%2Bx2&slope=auto");
  await expect(app.verdict).toContainText(/proved valid.*roughly [\d,]+ iterations/);
  await app.open("example=4");
  await expect(app.verdict).not.toContainText("roughly");
  await app.open("f=x*y&c=-5<=x<=5&c=-5<=y<=5");
  await expect(page.getByText("A box in two or more variables is out of scope")).toBeVisible();
});

test("every example in the help opens", async ({ app, page }) => {
  await app.edit("example=3");
  await app.unfold("Help");
  for (const example of await page.locator(".examples button").all()) {
    await example.click();
    await expect(app.objective).toHaveValue(await example.textContent());
    await app.settled();
    await expect(app.verdict).toContainText(/proved/i);
    await expect(app.alert).toHaveCount(0);
  }
});

test("the page names the notation, and offers the other reading in one click", async ({ app, page }) => {
  const notes = page.locator(".reading-notes");
  await page.goto(`${app.address}#v=2&f=${encodeURIComponent("lambda x: max(x[0], x[1])")}&a=1,1`);
  await expect(notes).toHaveText("Read as Python: x[0] is x1.");
  await page.goto(`${app.address}#v=2&f=${encodeURIComponent("x^2/2a^2")}&p=a:3&on=1,2&k=1`);
  await expect(page.getByRole("status")).toContainText("best 4.5");
  await expect(notes).toContainText("is read as (x^2/2)a^2");
  await app.press("Use x^2/(2a^2)");
  await expect(page.getByRole("status")).toContainText("best 0.0555");
  await expect(notes).toBeHidden();
});
