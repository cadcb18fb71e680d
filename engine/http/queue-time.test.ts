import { expect, test, vi } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";
import { QueueTime } from "./queue-time";

const root = rootOfTestEngine();
const HEADER = "x-arango-queue-time-seconds";

test.each(["/_api/version", "/_api/collection/none", "/nowhere"])(
  "%s reports the queue time",
  async (path) => {
    expect((await root.send("GET", path)).headers.get(HEADER)).toMatch(/^\d+\.\d{6}$/);
  },
);

test("the queue time is how late the last round of housekeeping came", () => {
  const time = new QueueTime(1000, 0);
  time.sample(3500);
  expect(time.seconds).toBe(2.5);
  time.sample(4499);
  expect(time.seconds).toBe(0);
});

test("a request that will not wait so long is refused", async () => {
  const seconds = vi.spyOn(QueueTime.prototype, "seconds", "get").mockReturnValue(2);
  const outcomes = ["1.5", "2.5", "0", "soon"].map((limit) =>
    root.with({ [HEADER]: limit }).outcome("GET", "/_api/version"),
  );
  expect(await Promise.all(outcomes)).toEqual(["412 21004", "200", "200", "200"]);
  seconds.mockRestore();
});
