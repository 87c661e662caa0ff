import type { Locator, Page } from "@playwright/test";
import { expectAccessible } from "./support/axe.ts";
import { button } from "./support/controls.ts";
import { expect, test } from "./support/test.ts";
import { drop } from "./support/work.ts";

const card = (page: Page, variable: string) => page.locator(`article[data-equation="${variable}"]`);

/** MathML as one line, with `_` before a subscript, `^` before an exponent and a fraction as `{a}÷{b}`. */
function written(equation: Locator): Promise<string> {
  return equation.locator("math").evaluate((math) => {
    const write = (node: Element): string => {
      const parts = [...node.children].map(write);
      if (parts.length === 0) return (node.textContent ?? "").replace(/\s/g, "");
      if (node.localName === "mfrac") return `{${parts[0]}}÷{${parts[1]}}`;
      return parts.join({ msub: "_", msup: "^" }[node.localName] ?? "");
    };
    return write(math);
  });
}

test("equations are typeset with their coefficients, repairs and links", async ({ page }) => {
  await page.goto("./#view=model&model=pacman");
  await page.getByRole("searchbox").fill("housing investment");
  const housing = card(page, "IH");
  // The paper's Table 4.
  expect(await written(housing)).toContain("ΔlogIH_t=−0.001+0.461⋅Δlog{IH_t−1}÷{GDP_t−1}+0.322⋅GDP_GAP_t−0.5⋅ΔRLHV_t");
  await page.getByLabel("Show coefficients by name").check();
  await expect.poll(() => written(housing)).toContain("+ih_rate⋅ΔRLHV_t");

  await housing.getByRole("heading").getByRole("button").click();
  await expect(page.getByRole("heading", { level: 2 })).toBeFocused();
  await expect(housing.getByRole("row", { name: "ih_ec" })).toHaveText(/−0.348\s+0.095\s+Estimated/);
  await expect(housing.locator(".repair")).toContainText("ih(-1) - gdp");
  await expect(card(page, "I")).toBeVisible();
  await expectAccessible(page);

  await housing.locator('[data-variable="GDP_GAP"]').click();
  await expect(page.getByRole("heading", { level: 2 })).toContainText("GDP_GAP");
  await page.reload();
  await expect(page.locator("article").first()).toHaveAttribute("data-equation", "GDP_GAP");
  await button(page, "Edit this equation").first().click();
  await expect(page.locator(".cm-activeLine")).toContainText("GDP_GAP =");
});

test("typesetting keeps EViews' reading of signs, powers and differences", async ({ page }) => {
  const cases = {
    "A = -X^2": "A_t=(−X_t)^2",
    "B = X^2^3": "B_t=(X_t^2)^3",
    "E = X - n*X(1) + X*n - n^2": "E_t=X_t+0.5⋅X_t+1+X_t⋅(−0.5)−(−0.5)^2",
    "DLOG(F,0,4) = D(X,4) + D(X + 1)": "Δ_4logF_t=Δ^4X_t+Δ(X_t+1)",
    "G = X/(1 + X)/2*3": "G_t={X_t}÷{1+X_t}/2⋅3",
    "H = LOG(X)^2 + 1e-9": "H_t=(logX_t)^2+1×10^−9",
    "J = @RECODE(X>1 or X<0 and X<>2, C(1), 0)": "J_t=(if(X_t>1∨X_t<0)∧X_t≠2thenC(1)else0)",
    "K = X - -X + [AR(1)=n]": "K_t=X_t+X_t+[AR(1)=−0.5]",
  };
  await page.goto("./");
  await drop(page, { "signs.txt": ["@PARAM n = -0.5", ...Object.keys(cases)].join("\n") });
  for (const [index, expected] of Object.values(cases).entries()) {
    expect(await written(page.locator("article").nth(index))).toBe(expected);
  }
});

test("20,000 equations are listed a page at a time, and one more is refused", async ({ page }) => {
  const text = (count: number) =>
    Array.from({ length: count }, (_, n) => `X${n + 1} = 0.5*X${n + 1}(-1) + 0.1*X${n} + Z`).join("\n");
  await page.goto("./");
  await drop(page, { "large.txt": text(20_000) });
  await expect(page.getByText("1–40 of 20,000")).toBeVisible();
  await expect(page.locator("math")).toHaveCount(40);
  await page.getByRole("searchbox").fill("x19999");
  await expect(page.locator("article")).toHaveText([/X19999/, /X20000/]);
  await drop(page, { "larger.txt": text(20_001) });
  await button(page, "Show the errors").click();
  await expect(page.locator("li.error")).toContainText("too many equations: the limit is 20000");
});
