import { expect, test, vi } from "vitest";
import { Connection } from "@/lib/server/arango/connection";
import { respondSignedIn } from "./respond-signed-in";

test.each(["ends", "is cancelled"])("a streamed response keeps its token until it %s", async (how) => {
  const db = new Connection({ urls: [], database: "d", user: "u", token: () => "t" });
  let holders = 0;
  vi.spyOn(db, "keepSignedIn").mockImplementation(() => (holders++, () => void holders--));
  const cancel = vi.fn();
  let work!: ReadableStreamDefaultController;
  const body = new ReadableStream({ start: (controller) => void (work = controller), cancel });
  const response = await respondSignedIn(
    db,
    async () => new Response(body, { headers: { "x-kept": "yes" } }),
  );
  expect([holders, response.headers.get("x-kept")]).toEqual([1, "yes"]);
  if (how === "ends") {
    work.enqueue(Buffer.from("done"));
    work.close();
    expect(await response.text()).toBe("done");
  } else await response.body!.cancel();
  await expect.poll(() => holders).toBe(0);
  expect(cancel).toHaveBeenCalledTimes(how === "ends" ? 0 : 1);
});
