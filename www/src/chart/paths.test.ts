import { expect, test } from "vitest";
import { bandPath, linePath } from "./paths.ts";
import { linearScale } from "./scale.ts";

const scales = { x: linearScale([0, 1], [0, 10]), y: linearScale([0, 3], [1, 0]) };
const x = [0, 1, 2, 3, 4];

test("a gap breaks a line, and a point between gaps stays", () => {
  expect(linePath({ x, y: [0, 1, null, 3, Number.NaN] }, scales)).toBe("M0 1h0L10 0.7M30 0h0");
});

test("a band is closed at each gap in either edge", () => {
  const band = { x, low: [0, 0, null, 0, 0], high: [3, 3, 3, 3, 3] };
  expect(bandPath(band, scales)).toBe("M0 0L10 0L10 1L0 1zM30 0L40 0L40 1L30 1z");
});
