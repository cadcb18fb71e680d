import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { contents, createLibrary, edit } from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { listPeople, readActivity } from "./activity";
import { addComment, listComments, removeComment } from "./comments";
import { countExpired, pruneIfDue, readRetention, setRetention } from "./retention";
import { readTimeline } from "./timeline";

const { newDatabase, newUser } = testDatabases("cluster");
let db;
beforeEach(async () => void (db = await createLibrary(await newDatabase())));
afterEach(() => vi.useRealTimers());

test("activity is listed by person and by collection, and in pages", async () => {
  const other = await newUser(db, "rw");
  await edit(other, "authors/austen", { born: 1 });
  for (let year = 1; year <= 51; year++) await edit(db, "books/emma", { year });
  expect(await listPeople(db)).toEqual(["root", other.user].sort());
  for (const chosen of [{ user: other.user }, { collection: "authors" }])
    expect((await readActivity(db, chosen)).items).toMatchObject([
      { user: other.user, first: { id: "authors/austen" } },
    ]);
  const { items, next } = await readActivity(db, {});
  expect([items.length, (await readActivity(db, { after: next })).items.length]).toEqual([50, 2]);

  const newest = await readTimeline(db, { id: "books/emma" });
  const earlier = await readTimeline(db, { id: "books/emma", after: newest.next });
  expect([...newest.items, ...earlier.items].map(({ edits }) => edits[0].to)).toEqual(
    Array.from({ length: 40 }, (_, n) => 51 - n),
  );
});

test("a comment is removed by its author alone", async () => {
  const other = await newUser(db, "ro", { edgewise_comments: "rw" });
  await addComment(other, { subject: "books/emma", text: "1815 or 1816?" });
  const [{ _key: key, user }] = await listComments(db, "books/emma");
  expect([user, await listComments(db, "books/persuasion")]).toEqual([other.user, []]);
  await expect(removeComment(db, { key })).rejects.toThrow("Only its author");
  await removeComment(other, { key });
  expect(await listComments(db, "books/emma")).toEqual([]);
});

test("retention removes old entries with their records, when it is set and as time passes", async () => {
  async function editDaysAgo(days) {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() - days * 86_400_000 });
    await edit(db, "books/emma", { year: days });
    vi.useRealTimers();
  }
  const years = async () => (await contents(db, "edgewise_changes")).map(({ after }: any) => after.year);
  await editDaysAgo(31);
  await editDaysAgo(29);
  expect([await readRetention(db), await countExpired(db, { days: 30 })]).toEqual([{ days: null }, 1]);
  await setRetention(db, { days: 30 });
  expect([await readRetention(db), await years()]).toEqual([{ days: 30 }, [29]]);
  await editDaysAgo(40);
  await pruneIfDue(db);
  expect([(await readActivity(db, {})).items.length, await years()]).toEqual([1, [29]]);
});
