import { expect, test } from "vitest";
import { type ChartSpec, positionsOf } from "./spec.ts";

test("positions are those with a value, in order and once each", () => {
  const lines = [
    { label: "a", x: [2, 3, 4], y: [1, null, 1] },
    { label: "b", x: [4 + 1e-9, -1, 2.5, 9], y: [1, 1, 0, 1] },
  ];
  expect(positionsOf({ lines } as ChartSpec)).toEqual([-1, 2, 2.5, 4, 9]);
});
