import { expect, test } from "./app.js";
import { command } from "./machine.js";

const pick = (page, name, buffer) => page.getByLabel("Problem file").setInputFiles({ name, mimeType: "application/json", buffer });

test("the last state comes back, and undo reaches it from under a link", async ({ app, page }) => {
  await app.open("f=max(x1,x2)/3&k=4");
  await expect(page).toHaveURL(/v=1/);
  await app.open();
  await app.isAt(4);
  await app.open("example=5");
  await app.press("Undo", "Edit as text");
  await expect(app.objective).toHaveValue("max(x1,x2)/3");
});

test("the page works where storage is blocked", async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("", "SecurityError"); } }));
  await app.open();
  await app.choose("Menu", "Use the dark theme");
  await app.press("Step");
  await app.isAt(1);
});

test("Share copies the link with its view and camera", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("example=4&k=3");
  await app.show("In space");
  await app.choose("Layers", "Turn left");
  await app.press("Share");
  await expect(page.getByText("The link is copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${app.address}#example=4&k=3&view=space&camera=2,38`);
});

test("a problem file is saved, then picked or dropped", async ({ app, page }) => {
  await app.edit("example=scheduling&p=d:2&c=x1>=1");
  const saved = await app.download("Save");
  expect(JSON.parse(saved)).toMatchObject({ version: 1, parameters: { d: 2 }, constraints: ["x1>=1"] });
  await page.getByLabel("Example").selectOption("3");
  await pick(page, "saved.json", Buffer.from(`\ufeff${saved}`, "utf16le"));
  await expect(page.getByLabel("Value of d")).toHaveValue("2");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['{"objective": "x3/2"}'], "dropped.json"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect(app.objective).toHaveValue("x3/2");
});

test("a broken file or link names its cause and leaves the problem alone", async ({ app, page }) => {
  await app.open("example=5&k=3");
  const table = await app.table();
  await pick(page, "typo.json", Buffer.from('{"objectiv": "x1"}'));
  await expect(app.alert).toContainText('did you mean "objective"?');
  for (const [link, cause] of [["v=3&f=x1", "version 3, newer"], ["f=x1&a=1,-2", "a2 is -2"], ["f=1/(x1-0.3)", "(0.3, 0.7)"]]) {
    await page.goto(`${app.address}#${link}`);
    await expect(app.alert).toContainText(cause);
    await app.settled();
    expect(await app.table()).toEqual(table);
  }
});

test("the table exports as CSV and LaTeX", async ({ app }) => {
  await app.open("example=3&k=2");
  expect((await app.download("CSV")).toString()).toMatch(/^iteration,x1,x2,f,lower_bound,best,next_lower_bound\r\n1,0.6958127.*\r\n2,0.7967401.*\r\n$/);
  expect((await app.download("LaTeX")).toString()).toContain("2 & $0.796740$");
});

test("the command draws the SVG that the page exports", async ({ app }) => {
  for (const link of ["example=4&k=6", "example=tetrahedron&k=4&camera=50,30", "example=dips&k=9&against=grid", "lesson=one-cut&part=2"]) {
    await app.open(link);
    expect(String(await app.download("Picture as SVG")) === command("draw", `${app.address}#${link}`), link).toBe(true);
  }
});
