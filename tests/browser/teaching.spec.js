import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import loadHighs from "highs";

import { expect, expectClose, reference, test } from "./app.js";
import { COMMAND, ROOT } from "./machine.js";

const lessonFiles = readFileSync(join(ROOT, "static/lessons/index.txt"), "utf8").trim().split("\n");

/** What a lesson may quote, from the native command's run of the page's own problem file. */
function quantities(problem, iterations, hasCut) {
  const run = JSON.parse(execFileSync(COMMAND, ["solve", "-", "--json", "--iterations", iterations], { input: problem }));
  const last = run.iterations.at(-1);
  const [n, k, bound] = [last.x.length, last.x.length + last.iteration, hasCut ? last.next_lower_bound : last.lower_bound];
  return { ...last, "best-x": run.best.x, bound, gap: last.best - bound, slope: run.slope, binaries: n * k, rows: (n + 1) * k + 1 };
}

for (const [at, file] of lessonFiles.entries()) {
  test(`the lesson ${file} runs to its end, quoting only the run's numbers`, async ({ app, page }) => {
    const source = readFileSync(join(ROOT, "static/lessons", file), "utf8");
    const [parts, lesson] = [source.split("\n## ").slice(1), page.getByRole("region", { name: "Lesson" })];
    expect(source.replace(/^Link:.*$/gm, "")).not.toMatch(/\d\.\d/);
    await app.open();
    await app.choose("Learn", new RegExp(`^${at + 1}\\. `));
    for (const [number, part] of parts.entries()) {
      await expect(lesson).toContainText(`${number + 1} of ${parts.length}`);
      const iterations = part.match(/[&]k=(\d+)/)?.[1] ?? "0";
      await expect(page).toHaveURL(new RegExp(`lesson=${file.replace(".md", "")}&part=${number + 1}`));
      await app.settled();
      await expect(lesson).not.toContainText("…");
      const quoted = await lesson.locator("[data-quantity]").evaluateAll((all) => all.map((one) => [one.dataset.quantity, one.textContent]));
      expect(quoted.map(([name]) => `{${name}}`)).toEqual(part.replace(/^Link:.*$|\$.*?\$/gm, "").match(/\{.*?\}/g) ?? []);
      const expected = quoted.length > 0 && quantities(await app.download("Save"), iterations, !/phase=[12]/.test(part));
      for (const [name, text] of quoted) {
        expectClose(text.replaceAll("−", "-").match(/-?[\d.]+(e-?\d+)?/g).map(Number), [expected[name]].flat(), 5.1e-5);
      }
      await lesson.getByRole("button", { name: /^(Next|Go further|Finish)/ }).click();
    }
    await expect(app.alert).toHaveCount(0);
    await expect(page.getByText(`${source.match(/^# (.*)/)[1]} · `)).toHaveCount(0);
  });
}

test("a lesson's numbers stay true when the page moves on, and closing it restores the picture", async ({ app, page }) => {
  await app.open("lesson=chance&part=2");
  const lesson = page.getByRole("region", { name: "Lesson" });
  await app.press("Step", "Step");
  await expect(lesson).toContainText("the gap, now 0.0102");
  await app.press("Show this part's picture again");
  await app.isAt(12);
  await page.keyboard.press("PageUp");
  await expect(page).toHaveURL(/lesson=chance&part=1/);
  await app.open("lesson=why");
  await app.press("Close the lesson");
  await expect(page).toHaveURL(/#example=plans&k=\d+$/);
});

test("a first visit offers the lessons, and a lesson has a link", async ({ app, page }) => {
  await app.open();
  await app.press("Start the first lesson");
  await expect(page).toHaveURL(/lesson=backlog&part=1/);
  await app.open("lesson=convergence&part=3");
  await expect(page.getByLabel("Example")).toHaveValue("vertex-test");
  await expect(app.button("Start the first lesson")).toHaveCount(0);
});

for (const [id, table] of [[4, 2], [5, 3]]) {
  test(`the replay gives every published row of Table ${table}`, async ({ app }) => {
    const published = reference(id).published_table;
    const last = published.at(-1).iteration;
    await app.open("panel=paper");
    await app.press(`Table ${table}`);
    await expect(app.panel).toContainText("Ties alone");
    await app.press("Use tie choices that give the table");
    await expect(app.panel).toContainText(`${last} of ${last} chosen points minimise`);
    await expect(app.panel.locator(".same")).toHaveText(published.map((row) => String(row.iteration)));
    await app.press("Progress");
    const rows = await app.table();
    for (const row of published) expectClose(rows[row.iteration - 1].slice(1, 5), [...row.x, row.f], 1.5e-4);
  });
}

for (const link of ["example=3&k=9", "example=4&k=12", "example=constrained&slope=auto&k=10", "f=maximise x*sin(x)&on=2,9&k=6"]) {
  test(`HiGHS finds the same optimum in the .lp file of ${link}`, async ({ app }) => {
    await app.open(link);
    const solution = (await loadHighs()).solve((await app.download(".lp")).toString(), { mip_rel_gap: 0, mip_feasibility_tolerance: 1e-9 });
    expect(solution.Status).toBe("Optimal");
    expectClose([solution.ObjectiveValue], [(await app.table()).at(-1).at(-2)]);
  });
}

for (const link of [
  "f=ln(exp(3*x1)+exp(5*x2))/5+100000&k=6",
  "f=1e7*logsumexp(3*x1/1e7,5*x2/1e7,4*x3/1e7)/5&a=1e7,1e7,2e7&k=8",
  "f=logsumexp(3e6*x1,5e6*x2)/5e6&a=1e-6,1e-6&gap=0&k=6",
  "f=logsumexp(x1,x2,x3/1000)&a=1,1,1000&c=x1>=0.3&k=8",
  "f=maximise 1e6*sin(x)&on=1000,1009&k=6",
]) {
  test(`HiGHS, with its usual tolerances, solves the shifted and scaled .lp file of ${link}`, async ({ app }) => {
    await app.open(link);
    const file = (await app.download(".lp")).toString();
    const [shift, factor] = file.match(/ is (\S+) \+ (\S+) \* t/).slice(1).map(Number);
    const bound = Number((await app.download("CSV")).toString().trim().split(",").at(-1));
    expectClose([(await loadHighs()).solve(file).ObjectiveValue], [(bound - shift) / factor], 1e-4);
  });
}

test("the MILP's rows light their facets, a small M goes wrong, and the solvers race", async ({ app, page }) => {
  await app.open("example=4&k=6&panel=milp");
  await expect(app.panel).toContainText(/37 rows and 27 binaries.*microlp/s);
  await expect(app.panel.locator("tr.enforced")).toHaveCount(9);
  await app.redraws(() => app.panel.locator("tr.enforced").nth(1).hover());
  await page.getByLabel("Big M").fill("-0.2");
  await expect(app.panel).toContainText("Still right");
  await page.getByLabel("Big M").fill("-1.5");
  await expect(app.panel).toContainText("Wrong: the true minimum is −0.120504");
  await app.press("Race the two ways");
  await expect(app.panel).toContainText(/At iteration \d\d, starting afresh took/);
  await app.press("End the race");
  await expect(page.locator("#race")).toHaveAttribute("aria-label", /afresh took/);
});

test("a student guesses the next iterate, then places cuts that the link keeps", async ({ app, page }) => {
  await app.open("example=3");
  await app.choose("More", "Your turn");
  await page.mouse.click(...(await app.place(app.picture, [0.7, 0.6])));
  await expect(app.panel).toContainText("Found it");
  await app.press("Place your own cuts");
  await page.mouse.click(...(await app.place(app.picture, [0.2, 0.6])));
  await app.settled();
  await page.getByLabel("Your point").fill("0.25");
  await page.keyboard.press("Enter");
  await expect(app.panel).toContainText(/With your 2 cuts, the gap is 0.101. The algorithm's own leave 0.0436. The algorithm leads/);
  await expect(page).toHaveURL(/x=2:0.1.*&x=3:0.25,0.75&k=3/);
  await page.reload();
  await app.press("Progress");
  await expect(app.rows.nth(2)).toContainText("0.250000");
});

test("presenting enlarges the type and obeys a clicker", async ({ app, page }) => {
  await app.open("example=5");
  const size = () => app.status.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const desk = await size();
  await app.choose("Menu", "Present");
  expect(await size()).toBeGreaterThan(desk);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await app.isAt(1);
  await page.keyboard.press("Escape");
  await expect(app.button("Edit as text")).toBeVisible();
});

test("an embedded page works in an iframe and leaves the stored work alone", async ({ app, page }) => {
  await app.open("example=5&k=2");
  await page.evaluate((address) => document.body.insertAdjacentHTML("afterbegin", `<iframe width=720 height=600 src="${address}index.html#mode=embed&k=3">`), app.address);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Step" }).click();
  await expect(frame.getByRole("status")).toContainText("iteration 4 ");
  await app.open();
  await app.isAt(2);
});
