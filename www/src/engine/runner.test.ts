import { expect, test, vi } from "vitest";
import type { Dispatch } from "./dispatcher.ts";
import { EngineFault, type FaultKind } from "./protocol.ts";
import { PageEngine, Runner } from "./runner.ts";

const SOURCE = { key: 1, model: "{}", data: "{}" };

/** A runner whose engines note their names in `asked`, and answer as `next` says. */
function rig(start = async (dispatch: Dispatch) => dispatch) {
  const [asked, store] = [[] as string[], { isDragging: true }];
  const next: { milliseconds: number; fault?: FaultKind } = { milliseconds: 1 };
  const call = async () => {
    asked.push("worker");
    if (next.fault === "input") throw new EngineFault({ kind: "input", message: "no solution" });
    return { milliseconds: next.milliseconds };
  };
  const dispatch: Dispatch = async ({ id }) => {
    asked.push("page");
    const { fault: kind, milliseconds } = next;
    return kind ? { id, fault: { kind, message: "no solution" } } : { id, value: { milliseconds } };
  };
  const started = vi.fn(() => start(dispatch));
  const runner = new Runner({ call } as never, new PageEngine(started), store);
  /** Who is asked over so many moves. */
  const moves = async (count: number, source = SOURCE) => {
    for (let move = 0; move < count; move++) {
      await runner.run({ scenario: {} }, source);
      await new Promise((done) => setTimeout(done));
    }
    return asked.splice(0);
  };
  return { store, next, started, moves };
}

test("only a drag is solved on the page, once the model has proved quick and the page's engine has started", async () => {
  const { store, started, moves } = rig();
  store.isDragging = false;
  expect(await moves(3)).toEqual(["worker", "worker", "worker"]);
  expect(started).not.toHaveBeenCalled();
  store.isDragging = true;
  expect(await moves(3)).toEqual(["worker", "page", "page"]);
  expect(await moves(2, { ...SOURCE, key: 2 })).toEqual(["worker", "page"]);
  store.isDragging = false;
  expect(await moves(1)).toEqual(["worker"]);
});

test("after a slow run the worker takes over, until one is quick again", async () => {
  const { next, moves } = rig();
  await moves(2);
  next.milliseconds = 30;
  expect(await moves(3)).toEqual(["page", "worker", "worker"]);
  next.milliseconds = 1;
  expect(await moves(2)).toEqual(["worker", "page"]);
});

test("a scenario with no solution fails once on the page, and from then on in the worker", async () => {
  const { next, moves } = rig();
  await moves(2);
  next.fault = "input";
  for (const _ of [1, 2]) await expect(moves(1)).rejects.toMatchObject({ kind: "input", message: "no solution" });
  expect(await moves(0)).toEqual(["page", "worker"]);
});

test("if the page's engine crashes, the worker answers that move and all later ones", async () => {
  const { next, moves } = rig();
  await moves(2);
  next.fault = "crashed";
  expect(await moves(1)).toEqual(["page", "worker"]);
  next.fault = undefined;
  expect(await moves(2)).toEqual(["worker", "worker"]);
});

test("the worker is enough where the page's engine cannot be fetched", async () => {
  const { started, moves } = rig(() => Promise.reject(new Error("offline")));
  expect(await moves(4)).toEqual(Array(4).fill("worker"));
  expect(started).toHaveBeenCalledOnce();
});

test("a model with megabytes of data is never opened on the page", async () => {
  expect(await rig().moves(4, { ...SOURCE, data: " ".repeat(3e6) })).toEqual(Array(4).fill("worker"));
});
