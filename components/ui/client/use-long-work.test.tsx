import { act, renderHook } from "@testing-library/react";
import { expect, test } from "vitest";
import { useWork, type Task } from "./use-long-work";

function renderWork(askToStop?: () => Promise<boolean>) {
  const runs: (Task<number> & { end: (result: string) => void })[] = [];
  const perform = (_: string, task: Task<number>) =>
    new Promise<string>((end, fail) => {
      task.signal.addEventListener("abort", () => fail(task.signal.reason));
      runs.push({ ...task, end });
    });
  const { result, unmount } = renderHook(() => useWork(perform, askToStop));
  const work = (slot?: number) => result.current(slot);
  const start = (input: string, slot?: number) => act(() => void work(slot).start(input));
  return { runs, work, start, unmount };
}

test("a run shows its progress, and keeps the last report beside its result", async () => {
  const { runs, work, start } = renderWork();
  start("a");
  act(() => runs[0]!.onProgress(1));
  expect(work()).toMatchObject({ running: true, input: "a", progress: 1 });
  await act(async () => runs[0]!.end("done"));
  expect(work()).toMatchObject({ running: false, progress: 1, result: "done" });
  act(() => work().reset());
  expect([work().input, work().result]).toEqual([undefined, undefined]);
});

test("a new run replaces the one in its slot alone, and leaving aborts them all", async () => {
  const { runs, work, start, unmount } = renderWork();
  start("a");
  start("other", 1);
  start("b");
  await act(async () => runs[0]!.onProgress(9));
  expect([work().input, work().running, work().progress, work().error]).toEqual([
    "b",
    true,
    undefined,
    undefined,
  ]);
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false, false]);
  unmount();
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, true, true]);
});

test.each([
  ["spares a run that agrees to stop", true, async () => true, undefined],
  ["aborts a run that has not reported", false, async () => true, "AbortError"],
  ["aborts a run that does not hear", true, async () => false, "AbortError"],
  ["aborts a run that cannot be asked", true, () => Promise.reject(new Error("down")), "AbortError"],
])("cancelling %s", async (_, reported, askToStop, error) => {
  const { runs, work, start } = renderWork(askToStop);
  start("a");
  if (reported) act(() => runs[0]!.onProgress(1));
  await act(async () => work().cancel());
  expect([work().running, work().error?.name]).toEqual([!error, error]);
});

test("resetting an earlier run leaves the next one alone", () => {
  const { runs, work, start } = renderWork();
  const { reset } = work();
  start("a");
  act(reset);
  expect([work().running, runs[0]!.signal.aborted]).toEqual([true, false]);
});
