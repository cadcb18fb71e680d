import { expect, test } from "vitest";
import { cannedServer } from "@/testing/replies/canned-server";

test("a redirection is named and not followed", async () => {
  const asked: string[] = [];
  const db = await cannedServer((_, path) => {
    asked.push(path);
    return { status: 307, headers: { location: "/elsewhere" }, body: "" };
  });
  await expect(db.request("POST", "/_api/cursor", { body: {} })).rejects.toThrow("redirects to /elsewhere");
  expect(asked).toEqual(["/_api/cursor"]);
});

test("the page of a gateway that fails is an error with its status", async () => {
  const db = await cannedServer(() => ({
    status: 502,
    headers: { "content-type": "text/html" },
    body: "<h1>",
  }));
  await expect(db.request("GET", "/_api/version")).rejects.toMatchObject({
    status: 502,
    message: "Bad Gateway",
  });
});
