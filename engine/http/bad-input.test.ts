import fc from "fast-check";
import { expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";
import { ROUTES } from "./routes/all-routes";

const root = rootOfTestEngine();

const ATTRIBUTES = `name type _key _from _to _rev collection collections write from to edgeDefinitions options
  orphanCollections isSmart fields schema rule keyOptions query bindVars batchSize example grant __proto__`.split(
  /\s+/,
);
const WORDS = [
  "items",
  "links",
  "g",
  "k",
  "items/k",
  "persistent",
  "RETURN 1",
  "",
  "__proto__",
  "constructor",
  "é\0",
];
const FLAGS = [
  "collection=items",
  "collection=links",
  "type=auto",
  "onlyget=true",
  "overwrite=true",
  "ignoreRevs=false",
];

const word = fc.constantFrom(...WORDS);
const { object, value } = fc.letrec((tie) => ({
  object: fc
    .array(fc.tuple(fc.constantFrom(...ATTRIBUTES), tie("value")), { maxLength: 8 })
    .map(Object.fromEntries),
  value: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: word, weight: 3 },
    fc.constantFrom(null, true, -1, 3, 0.5, 1e30),
    fc.array(tie("value"), { maxLength: 2 }),
    tie("object"),
  ),
}));

/** What a part of the path names when it is right, as it mostly must be for the body to be read at all. */
const GOOD_PARTS: Record<string, string> = {
  ":graph": "g",
  ":key": "k",
  ":user": "guest",
  ":database": "_system",
};

test("no request, however odd, meets a fault of the engine's", async () => {
  await root.user("guest");
  const edgeDefinitions = [{ collection: "links", from: ["items"], to: ["items"] }];
  const requests = fc.tuple(fc.oneof(object, value), fc.option(word, { freq: 2 }), fc.subarray(FLAGS));
  const faults: string[] = [];
  for (const [seed, { method, path }] of ROUTES.entries()) {
    const db = /^\/_api\/database/.test(path) ? root : await root.freshDatabase();
    await db.send("POST", "/_api/gharial", { name: "g", edgeDefinitions });
    await db.send("POST", "/_api/document/items", { _key: "k" });
    // Passwords are slow to hash on purpose.
    const numRuns = method === "GET" || /user(\/:user)?$/.test(path) ? 3 : 12;
    for (const [body, odd, flags] of fc.sample(requests, { seed, numRuns })) {
      const good = (part: string) => GOOD_PARTS[part] ?? (path.includes("/edge") ? "links" : "items");
      const filled = path.replace(/:\w+/g, (part, at) =>
        odd && !path.includes(":", at + 1) ? encodeURIComponent(odd) : good(part),
      );
      const text = method === "GET" ? undefined : JSON.stringify(body);
      const answer = await db.send(method, `${filled}?${flags.join("&")}`, text);
      if (answer.status === 500) faults.push(`${method} ${filled} ${text}: ${answer.text}`);
    }
  }
  expect(faults).toEqual([]);
});
