import { QueryObserver } from "@tanstack/react-query";
import { renderHook } from "@testing-library/react";
import { expect, onTestFinished, test, vi } from "vitest";
import { absorbOwnSave, queryClient, READS, useFollower } from "@/components/ui/client";
import { pauseLive } from "@/components/ui/live-pause";
import { Poller } from "./poller";

const BOOKS = "revision/books";

function polling(database: string) {
  const data = { revision: "1" };
  const poller = new Poller(database);
  async function poll(meanwhile?: () => void) {
    await poller.poll(async (probes) => {
      const marks = Object.fromEntries(probes.map((probe) => [probe, data.revision]));
      meanwhile?.();
      return marks;
    });
    await new Promise((resolve) => setTimeout(resolve));
  }
  return { data, poll };
}

test("a read is reloaded once for someone else's change, not during a pause, and not for one's own save", async () => {
  const { data, poll } = polling("a");
  const queryFn = vi.fn(async () => ({ value: 0, reads: [], watch: { marks: { [BOOKS]: data.revision } } }));
  onTestFinished(new QueryObserver(queryClient(), { queryKey: [READS, "a"], queryFn }).subscribe(() => {}));
  await poll();
  await poll();
  expect(queryFn).toHaveBeenCalledTimes(1);
  data.revision = "2";
  const resume = pauseLive();
  await poll();
  expect(queryFn).toHaveBeenCalledTimes(1);
  resume();
  await poll();
  await poll();
  expect(queryFn).toHaveBeenCalledTimes(2);
  // The save ends while a poll with the older revision is on its way.
  await poll(() => {
    pauseLive()();
    data.revision = "3";
    absorbOwnSave("a", [[BOOKS, "2", "3"]]);
  });
  await poll();
  expect(queryFn).toHaveBeenCalledTimes(2);
});

test("a follower is told of a change until it has taken it in", async () => {
  const { data, poll } = polling("b");
  const onChange = vi.fn(async () => true).mockResolvedValueOnce(false);
  renderHook(() => useFollower([BOOKS], onChange));
  await poll();
  data.revision = "2";
  for (let polls = 0; polls < 3; polls++) await poll();
  expect(onChange.mock.calls).toEqual([[[BOOKS]], [[BOOKS]]]);
});
