import { expect, test } from "vitest";
import { DocumentCache } from "./document-cache";

function cacheOf(maxCharacters?: number) {
  const loaded: string[] = [];
  const cache = new DocumentCache(async (ids, attributes) => {
    loaded.push(...ids);
    return ids.map((_id) => ({ _id, ...Object.fromEntries(attributes.map((name) => [name, 1])) }));
  }, maxCharacters);
  return { cache, loaded };
}

test("a document is loaded again only for a new attribute or after an edit", async () => {
  const { cache, loaded } = cacheOf();
  await cache.read(["a", "b"], ["x"]);
  await cache.read(["a"], ["y"]);
  expect((await cache.read(["a"], ["x", "y"])).get("a")).toEqual({ _id: "a", x: 1, y: 1 });
  cache.invalidate(["b"]);
  await cache.read(["a", "b"], ["x"]);
  expect(loaded).toEqual(["a", "b", "a", "b"]);
});

test("the least recently used go first", async () => {
  const { cache, loaded } = cacheOf(45);
  for (const id of "abacab") await cache.read([id], ["x"]);
  expect(loaded).toEqual(["a", "b", "c", "b"]);
});

test("what was on its way during an edit is not kept", async () => {
  const { cache, loaded } = cacheOf();
  const reading = cache.read(["a"], ["x"]);
  cache.invalidate(["a"]);
  await reading;
  await cache.read(["a"], ["x"]);
  expect(loaded).toEqual(["a", "a"]);
});
