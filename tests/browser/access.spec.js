import AxeBuilder from "@axe-core/playwright";

import { expect, test } from "./app.js";

const SCREENS = [
  "example=3",
  "example=4&k=9&panel=milp",
  "example=table-3&k=22&view=map&panel=paper",
  "example=constrained&k=9&view=section&panel=proof",
  "example=scheduling&k=9&view=space&panel=turn&turn=place",
  "example=2&k=9",
  "example=interval&k=9",
  "example=tetrahedron&k=9",
  "example=six&k=9",
  "example=six&k=200&view=parallel",
  "lesson=failure",
  "lesson=backlog",
  "example=three-machines&k=8",
  "lesson=by-hand&part=2",
  "practice=7",
  "example=5&k=4&mode=present",
  "example=vertex-test&k=1&mode=embed",
];

async function expectNoViolation(page) {
  const { violations } = await new AxeBuilder({ page }).options({ rules: { "target-size": { enabled: true } } }).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)}`))).toEqual([]);
}

for (const [colorScheme, width] of [["light", 1366], ["dark", 1366], ["light", 390]]) {
  test.describe(`axe finds nothing, ${colorScheme} and ${width} wide,`, () => {
    test.use({ colorScheme, viewport: { width, height: 768 } });

    for (const screen of SCREENS) {
      test(`at #${screen}`, async ({ app, page }) => {
        await app.open(screen);
        await expectNoViolation(page);
      });
    }

    test("in the editor, with a fault", async ({ app, page }) => {
      await app.edit("example=trap&k=3");
      await app.objective.fill("mx(x1)");
      await page.getByText("Slope, solver and tolerance").click();
      await expectNoViolation(page);
      await page.getByText("Slope, solver and tolerance").press("?");
      await page.getByText("Play or pause").scrollIntoViewIfNeeded();
      await expect(page.getByText("Play or pause")).toBeInViewport();
    });
  });
}

test("the main job can be done by keyboard alone", async ({ app, page }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 60 && !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  };
  await app.open();
  await tabTo(page.getByLabel("Example"));
  await page.keyboard.press("ArrowDown");
  await tabTo(app.button("Step"));
  for (const key of ["Enter", "Space", "ArrowRight", "ArrowLeft", "v", "v"]) await page.keyboard.press(key);
  await expect(app.status).toContainText("iteration 2 best 0.240725");
  await expect(app.picture).toHaveAttribute("aria-label", /^A contour map.*Iteration 2. The newest iterate is \(0.2923, 1.167, 0.3723\)/);
  await tabTo(page.getByLabel("Coefficient 1", { exact: true }));
  await page.keyboard.type("0.2\n");
  await expect(page).toHaveURL(/f=0.2\*max/);
  await expect(app.status).not.toContainText("0.240725");
  await page.keyboard.press("Control+z");
  await expect(app.status).toContainText("0.240725");
  await page.keyboard.press("Home");
  await app.isAt(0);
  await tabTo(app.button("Edit as text"));
  await page.keyboard.press("Enter");
  await expect(app.objective).toBeFocused();
});
