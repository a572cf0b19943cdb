import { expect, test } from "./app.js";

const ORANGE = [0xc2, 0x50, 0x0a];

const says = (app, words) => expect(app.picture).toHaveAttribute("aria-label", words);
const row = (page, name) => page.getByRole("table", { name: "Comparison" }).getByRole("row", { name });

test("a tangent pokes through where a tent does not", async ({ app, page }) => {
  await app.open("example=dips&figure=tangent");
  await says(app, /tangent line .* above f by as much as/);
  await app.open("example=dips&figure=tent");
  await says(app, /cut touching it at \(0.53, 0.47\). It is nowhere above f/);
  for (const position of ["0.1", "0.35", "0.9"]) {
    await page.getByLabel("position").fill(position);
    await says(app, new RegExp(`at \\(${position}, .* nowhere above f`));
  }
});

test("the two moves keep their promise, and branching mends the relaxation", async ({ app, page }) => {
  await app.open("example=dips&figure=moves");
  await page.getByLabel("down", { exact: true }).fill("0.5");
  const f = (x1, x2) => 0.05 * Math.min(...[[0, -10], [-6, -5.5], [-12, -1]].map(([p, q]) => Math.log(Math.exp(16 * x1 + p) + Math.exp(16 * x2 + q))));
  const [start, below, floor] = [f(0.55, 0.45), f(0.35, 0.25), f(0.55, 0.45) - 0.2].map((value) => value.toFixed(3));
  await says(app, new RegExp(`f is ${start} at .* diagonal it is ${below} at \\(0.35, 0.25\\).* at least ${floor}`));
  await says(app, /^(?!.*breaks)/);
  for (const formula of ["2*x1+x2", "x1-2*x2"]) {
    await app.open(`f=${formula}&figure=promises`);
    await says(app, /this f breaks one/);
  }
  await app.open("lesson=branching");
  await says(app, /1 piece, and the LP says -\d.*never below 0.464/);
  for (const pieces of ["1 piece, and the LP says 0.306", "2 pieces", "3 pieces", "4 pieces"]) {
    await page.getByLabel("branch on more cuts").press("ArrowRight");
    await says(app, new RegExp(pieces));
  }
  await says(app, /4 pieces, and the least of the LPs is now right: 0.464/);
});

test("turning a lesson's page, or starting to practise, puts the editor away", async ({ app }) => {
  await app.edit("lesson=milp");
  await expect(app.objective).toBeVisible();
  await app.press("Next");
  await expect(app.objective).toHaveCount(0);
  await app.press("Edit as text");
  await app.choose("Learn", "Practise by hand");
  await expect(app.objective).toHaveCount(0);
});

test("the measured rates are those of the theory", async ({ app }) => {
  for (const [link, slope] of [["f=ln(sum(exp(5*x)))/5&gap=0&solver=valleys&figure=rates&k=1000&a=1,1", -2], ["lesson=chance&part=3", -2 / 3]]) {
    await app.open(link);
    const measured = Number((await app.picture.getAttribute("aria-label")).match(/slope (-[\d.]+)/)[1]);
    expect(Math.abs(measured / slope - 1)).toBeLessThan(0.2);
  }
});

test("descent follows its start into another dip, and the planes' false bound is named", async ({ app, page }) => {
  await app.open("example=local-minima&k=40&against=descent&from=0.3,0.7&hide=h,iterates,numbers,lowest");
  await expect(row(page, "descent")).toContainText(/0.5100+\s*nothing/);
  await expect(row(page, "cutting planes")).toContainText("is false");
  const [x, y] = await app.find(ORANGE, [0.325, 0.335]);
  await app.drag([x, y + 20], [480, 0]);
  await expect(row(page, "descent")).toContainText(/0\.465\d/);
  await app.open("example=3&k=6&against=planes");
  await expect(row(page, "cutting planes")).toContainText(/f ≥ 0.507\d if f is convex/);
  await app.redraws(() => app.press("grid"), page.locator("#bounds"));
  await expect(page).toHaveURL(/against=grid/);
});

test("the paper's notation is there for those who ask", async ({ app, page }) => {
  await app.open("example=3&k=1");
  const narration = page.getByRole("region", { name: "The algorithm" });
  await expect(narration).toContainText("point 1, at (0.6958, 0.3042)");
  await expect(narration).not.toContainText(/\(ii\)|λ|k\s*=/);
  await page.getByLabel("Use the paper's notation").check();
  await expect(narration).toContainText(/made of 2 cuts.*Test \(ii\)/);
});


test("pointing at a word lights up what it names", async ({ app, page }) => {
  await app.open("lesson=by-hand");
  const unlit = await app.pixels();
  await app.redraws(() => page.getByText("its lowest point").hover());
  await page.mouse.move(0, 0);
  await expect.poll(() => app.pixels()).toBe(unlit);
});

test("a missed guess says how near it was", async ({ app, page }) => {
  await app.open("example=3&panel=turn&turn=guess");
  await page.getByLabel("Your point").fill("0.5");
  await page.keyboard.press("Enter");
  await expect(app.panel).toContainText("20% of a side away");
});
