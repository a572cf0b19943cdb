import { expect, test } from "./app.js";

const choose = (page, option) => page.getByLabel("Example").selectOption(option);

test("a typed formula survives another example and a reload, and Back returns to it", async ({ app, page }) => {
  await app.edit("example=3");
  await app.objective.fill("max(x1, x2)/7");
  await choose(page, "5");
  await page.reload();
  await app.press("Edit as text");
  await expect(page.getByLabel("Example")).toHaveValue("5");
  await page.goBack();
  await expect(app.objective).toHaveValue("max(x1, x2)/7");
  await page.goForward();
  await expect(page.getByLabel("Example")).toHaveValue("5");

  await app.edit("");
  await choose(page, { label: "max(x1, x2)/7" });
  await expect(app.objective).toHaveValue("max(x1, x2)/7");
});

test("a change that comes before the browser's word of Back does not overwrite the entry", async ({ app, page }) => {
  await page.addInitScript(() => addEventListener("hashchange", (event) => event.stopImmediatePropagation()));
  await app.open("example=4&k=2");
  await choose(page, "5");
  await expect(page).toHaveURL(/example=5/);
  await page.goBack();
  await app.press("Step");
  await expect(page.getByLabel("Example")).toHaveValue("4");
  await app.isAt(3);
});

test("while the address cannot be rewritten, a reload loses nothing, and later it catches up", async ({ app, page }) => {
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    history.replaceState = (...given) => {
      if (!window.isAllowed) throw new DOMException("", "SecurityError");
      replace(...given);
    };
  });
  await app.open("example=4&k=1");
  await app.press("Step", "Step");
  await app.isAt(3);
  await page.reload();
  await app.isAt(3);
  await expect(page).toHaveURL(/k=1/);
  await page.evaluate(() => (window.isAllowed = true));
  await expect(page).toHaveURL(/k=3/);
});

test("Share says when its address opens only here, and hides brackets from linkifiers", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("f=ln(exp(3*x1)+exp(x2))/3");
  await app.press("Share");
  await expect(page.getByText("opens only on this computer")).toBeVisible();
  const shared = await page.evaluate(() => navigator.clipboard.readText());
  expect(shared).toContain("f=ln%28exp%283%2Ax1%29+");
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Save the problem file")]);
  expect(download.suggestedFilename()).toBe("problem.json");
  await app.edit(`/${shared.split("#")[1].replaceAll("&", "&amp;")}`);
  await expect(app.objective).toHaveValue("ln(exp(3*x1)+exp(x2))/3");
});

test("no drag starts from another button, or outlives its own", async ({ app, page }) => {
  await app.open("example=4&k=3");
  const number = page.getByRole("spinbutton", { name: "Coefficient 1", exact: true });
  for (const target of [number, app.picture]) {
    const [x, y] = await app.place(target, [0.3, 0.5]);
    for (const button of ["right", "middle"]) {
      await page.mouse.move(x, y);
      await page.mouse.down({ button });
      await page.mouse.move(x + 60, y, { steps: 3 });
      await page.mouse.up({ button });
    }
    // The release never arrives.
    await page.mouse.move(x, y);
    await target.dispatchEvent("pointerdown", { pointerId: 1, isPrimary: true, button: 0, buttons: 1, clientX: x, clientY: y });
    await page.mouse.move(x + 60, y, { steps: 3 });
  }
  await app.press("Step");
  await expect(page).toHaveURL(/#example=4&k=4$/);
});

test("keys and digits work in other scripts", async ({ app, page }) => {
  await app.open("example=3");
  const number = page.getByRole("spinbutton", { name: "Coefficient 1", exact: true });
  const press = (key, code, ctrlKey = false) => page.locator("body").dispatchEvent("keydown", { key, code, ctrlKey });
  for (const [digits, undo] of [["２.５", "я"], ["۲٫۵", "ظ"], ["٢.٥", "ζ"]]) {
    await number.press("Enter");
    await page.getByLabel("New value").fill(digits);
    await page.keyboard.press("Enter");
    await expect(number).toHaveAttribute("aria-valuenow", "2.5");
    await press(undo, "KeyZ", true);
    await expect(number).toHaveAttribute("aria-valuenow", "3");
  }
  await press("п", "KeyG");
  await expect(page).toHaveURL(/follow=1/);
});

test("the page's claim of optimality is the checker's", async ({ app, page }) => {
  await app.open("f=x2&a=1,1,1&c=x1<=1e10*x3&c=x3<=0&k=5");
  await expect(app.status).toContainText("best 1.000000 at (0, 1, 0)");
  await expect(page.locator(".ending")).toContainText("optimal to within");
  await app.open("f=x2&c=x1=pi/10&k=5");
  await expect(page.locator(".ending")).toContainText("could not confirm");
});
