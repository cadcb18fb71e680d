import { expect, test } from "vitest";
import { deletionOf, editOf, type Change } from "@/lib/domain/changes/change";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Review } from "@/lib/domain/proposals/review";
import { sceneOf } from "@/lib/domain/proposals/scene-of";
import type { Connection } from "@/lib/server/arango/connection";
import { readActivity } from "@/lib/server/history/activity";
import { apply, contents, createLibrary, edit, FRAGILE_VALUES, insert, stored } from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { approveProposal, rejectProposal } from "./decide";
import { listProposedVertices, propose, removeChanges, withdrawProposal } from "./propose";
import { reviewProposal } from "./review";
import { countOpenProposals, listProposals } from "./store";

const { newDatabase, newUser } = testDatabases();
const CONTRIBUTOR = { edgewise_proposals: "rw", edgewise_comments: "rw" } as const;

const versionOf = ({ _key, _rev, fingerprint }: Review) => ({ key: _key, rev: _rev, fingerprint });
const itemsOf = ({ parts }: Review) => parts.flatMap(({ items }) => items);
const setting = async (db: Connection, id: string, attributes: JsonObject) =>
  editOf(await stored(db, id), { ...(await stored(db, id)), ...attributes });

async function proposed(...makers: ((db: Connection) => Promise<Change>)[]) {
  const db = await createLibrary(await newDatabase());
  const author = await newUser(db, "ro", CONTRIBUTOR);
  const { key } = await propose(author, {
    into: { title: "Fixes" },
    changes: await Promise.all(makers.map((make) => make(db))),
  });
  const add = (...changes: Change[]) => propose(author, { into: { key }, changes });
  return { db, author, key, add, review: () => reviewProposal(db, key) };
}

const newYear = (db: Connection) => setting(db, "books/emma", { year: 1816 });
const withoutShelley = async (db: Connection) => deletionOf(await stored(db, "authors/shelley"));

test("a proposal leaves the data alone until it is approved, and history names both people", async () => {
  const { db, author, key, add, review } = await proposed(newYear, withoutShelley);
  await add({ kind: "create", collection: "books", document: { title: "Sanditon", ...FRAGILE_VALUES } });
  const [{ _id: id } = { _id: "" }] = await listProposedVertices(author, key);
  await add({ kind: "create", collection: "wrote", document: { _from: "authors/austen", _to: id } });
  expect([(await stored(db, "books/emma")).year, await stored(db, id), await countOpenProposals(db)]).toEqual(
    [1815, undefined, 1],
  );
  const shown = await review();
  expect(Object.fromEntries(sceneOf(shown).kinds)).toEqual({
    "books/emma": "changed",
    "authors/shelley": "removed",
    "wrote/w3": "removed",
    [id]: "added",
    "wrote/(new 4)": "added",
    "authors/austen": undefined,
    "books/frankenstein": undefined,
  });
  await approveProposal(db, versionOf(shown));
  expect(await stored(db, id)).toMatchObject(FRAGILE_VALUES);
  expect((await readActivity(db, {})).items).toMatchObject([
    { user: "root", proposedBy: author.user, label: "Fixes", counts: { created: 2, edited: 1, deleted: 2 } },
  ]);
  expect(await countOpenProposals(db)).toBe(0);
  expect((await review()).parts).toEqual(shown.parts);
  await expect(approveProposal(db, versionOf(shown))).rejects.toThrow("approved by root already");
  await expect(add(await newYear(db))).rejects.toThrow("approved by root already");
});

test("only the version that was shown is approved", async () => {
  const { db, add, review } = await proposed(newYear);
  const shown = await review();
  await add(await withoutShelley(db));
  await expect(approveProposal(db, versionOf(shown))).rejects.toThrow("has changed since you opened it");
  const later = await review();
  await insert(db, "wrote", [{ _from: "authors/shelley", _to: "books/emma" }]);
  await expect(approveProposal(db, versionOf(later))).rejects.toThrow("the data has changed");
  expect([(await stored(db, "books/emma")).year, (await contents(db, "wrote")).length]).toEqual([1815, 4]);
});

test("of two reviewers at once, one applies it", async () => {
  const { db, review } = await proposed(async () => ({
    kind: "create",
    collection: "cites",
    document: { _from: "books/emma", _to: "books/persuasion" },
  }));
  const version = versionOf(await review());
  const outcomes = await Promise.allSettled([approveProposal(db, version), approveProposal(db, version)]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await contents(db, "cites")).toHaveLength(1);
});

test("an overtaken change is a conflict until it is made again or taken out; other attributes are no obstacle", async () => {
  const { db, author, add, review } = await proposed(newYear, withoutShelley);
  await edit(db, "books/emma", { shelf: "C" });
  expect(itemsOf(await review()).filter(({ conflict }) => conflict)).toEqual([]);
  await edit(db, "books/emma", { year: 1900 });
  await edit(db, "authors/shelley", { born: 1798 });
  const shown = await review();
  expect(itemsOf(shown).map(({ conflict }) => conflict)).toEqual([
    { reason: "changed", theirs: [{ path: ["year"], from: 1815, to: 1900 }] },
    { reason: "changed", theirs: [] },
  ]);
  await expect(approveProposal(db, versionOf(shown))).rejects.toThrow("Nothing was applied");
  await removeChanges(author, { ...versionOf(shown), indexes: [1] });
  await add(await newYear(db));
  await approveProposal(db, versionOf(await review()));
  expect(await stored(db, "books/emma")).toMatchObject({ year: 1816, shelf: "C" });
});

test("an edge whose end has gone is a conflict", async () => {
  const { db, review } = await proposed(async () => ({
    kind: "create",
    collection: "wrote",
    document: { _from: "authors/shelley", _to: "books/emma" },
  }));
  await apply(db, await withoutShelley(db));
  expect(itemsOf(await review())).toMatchObject([{ conflict: { reason: "end-missing" } }]);
});

test("approval needs the reviewer's own rights to all of it", async () => {
  const { db, author, review } = await proposed(newYear, withoutShelley);
  const version = versionOf(await review());
  await expect(approveProposal(author, version)).rejects.toThrow("lack the right");
  await expect(rejectProposal(author, version)).rejects.toThrow("lack the right");
  await expect(approveProposal(await newUser(db, "rw", { authors: "ro" }), version)).rejects.toThrow(
    "write to authors",
  );
  await expect(withdrawProposal(db, version)).rejects.toThrow(`Only ${author.user}`);
  expect([(await stored(db, "books/emma")).year, (await review()).status]).toEqual([1815, "open"]);
});

test("what could not be approved is refused when it is proposed", async () => {
  const { db, add, review } = await proposed(withoutShelley);
  await db.request("PUT", "/_api/collection/books/properties", {
    body: { schema: { rule: { required: ["title"] } } },
  });
  const creating = (collection: string, document: JsonObject) =>
    add({ kind: "create", collection, document });
  await expect(creating("books", { year: 1 })).rejects.toThrow("title is required");
  await expect(creating("books", { _key: "emma", title: "Emma" })).rejects.toThrow("exists already");
  await expect(creating("wrote", { _from: "books/emma", _to: "books/emma" })).rejects.toThrow(
    "must start in authors",
  );
  await expect(creating("wrote", { _from: "authors/shelley", _to: "books/emma" })).rejects.toThrow(
    "no vertex at one end",
  );
  await expect(creating("edgewise_history", {})).rejects.toThrow("managed for you");
  await expect(creating("books", { title: "x".repeat(5 * 2 ** 20) })).rejects.toThrow(
    "at most 5,000 changes and 4 MiB",
  );
  expect((await review()).size).toBe(1);
});

test("a review shows the stored value, whatever the proposal claims it was", async () => {
  const { review } = await proposed(async (db) => ({
    ...(await newYear(db)),
    edits: [{ path: ["title"], from: "typo", to: "Gone" }],
  }));
  expect(itemsOf(await review())[0]!.edits).toEqual([{ path: ["title"], from: "Emma", to: "Gone" }]);
});

test("damaged and newer proposals are refused, and do not break the list", async () => {
  const { db, key } = await proposed(newYear);
  const sound = await stored(db, `edgewise_proposals/${key}`);
  await insert(db, "edgewise_proposals", [
    { _key: "damaged", format: 1, status: "open" },
    { ...sound, _key: "newer", format: 2 },
  ]);
  expect((await listProposals(db, {})).items).toHaveLength(2);
  await expect(reviewProposal(db, "damaged")).rejects.toThrow("damaged");
  await expect(reviewProposal(db, "newer")).rejects.toThrow("newer Edgewise");
});
