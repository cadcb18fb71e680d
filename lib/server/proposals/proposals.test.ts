import { expect, test } from "vitest";
import { deletionOf, editOf, type Change } from "@/lib/domain/changes/change";
import { contentOf } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { withPending } from "@/lib/domain/proposals/pending";
import { OWN_PROPOSAL } from "@/lib/domain/proposals/proposal";
import type { Review } from "@/lib/domain/proposals/review";
import { sceneOf } from "@/lib/domain/proposals/scene-of";
import type { Connection } from "@/lib/server/arango/connection";
import { readActivity } from "@/lib/server/history/activity";
import { apply, contents, createLibrary, edit, FRAGILE_VALUES, insert, stored } from "@/testing/library";
import { revertEntry } from "@/testing/revert-entry";
import { testDatabases } from "@/testing/test-databases";
import { setApprovalRule } from "./approval-rule";
import { approveProposal, rejectProposal } from "./decide";
import { approveDraft } from "./draft-proposals";
import { listPending } from "./list-pending";
import { listProposedVertices, propose, proposeOrConflict, removeChanges, withdrawProposal } from "./propose";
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
    { reason: "changed", theirs: [{ path: ["year"], from: 1815, to: 1900 }], by: "root" },
    { reason: "changed", theirs: [], by: "root" },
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

const sanditon = async (): Promise<Change> => ({
  kind: "create",
  collection: "books",
  document: { _key: "s", title: "Sanditon" },
});
const wroteIt = async (): Promise<Change> => ({
  kind: "create",
  collection: "wrote",
  document: { _from: "authors/austen", _to: "books/s" },
});

test("a change to a pending change takes its place", async () => {
  const { db, author, add, review } = await proposed(newYear, sanditon, wroteIt);
  const shown = async () =>
    (await listPending(author)).map(({ id, kind, edits, document }) => [
      id,
      kind,
      document ? contentOf(document) : edits,
    ]);
  async function change(place: number, attributes: JsonObject) {
    const pending = (await listPending(author))[place]!;
    const seen = pending.document ?? withPending(await stored(db, pending.id), pending);
    await add(editOf(seen, { ...seen, ...attributes }));
  }
  await change(0, { year: 1817 });
  await change(0, { year: 1925 });
  await change(1, { role: "author" });
  expect(await shown()).toEqual([
    ["books/s", "added", { title: "Sanditon", year: 1925 }],
    ["wrote/(new 1)", "added", { _from: "authors/austen", _to: "books/s", role: "author" }],
    ["books/emma", "changed", [{ path: ["year"], from: 1815, to: 1817 }]],
  ]);
  expect(await listPending(db)).toEqual([]);
  await change(2, { year: 1815 });
  await add(deletionOf((await listPending(author))[0]!.document!));
  expect((await review()).size).toBe(0);
});

test("an edit of a pending value meets the change that overtook it, as a save would", async () => {
  const { db, author, key } = await proposed(newYear);
  await edit(db, "books/emma", { year: 1900 });
  const seen = withPending(await stored(db, "books/emma"), (await listPending(author))[0]);
  const changes = [await sanditon(), editOf(seen, { ...seen, year: 1817 })];
  expect(await proposeOrConflict(author, { into: { key }, changes })).toMatchObject({
    conflicts: [{ index: 1, current: { year: 1900 }, clashes: [{ from: 1815, to: 1817 }] }],
  });
});

test("part of a proposal is approved with all that it needs, and can be reverted; the rest stays open", async () => {
  const { db, key, review } = await proposed(newYear, sanditon, wroteIt);
  const before = [await contents(db, "books"), await contents(db, "wrote")];
  const version = versionOf(await review());
  await expect(approveProposal(db, { ...version, only: [2] })).rejects.toThrow(
    "depend on the change to Sanditon",
  );
  await expect(approveProposal(db, { ...version, only: [3] })).rejects.toThrow("holds only 3 changes");
  await expect(approveProposal(db, { ...version, fingerprint: "old", only: [0] })).rejects.toThrow(
    "Nothing was applied",
  );
  await approveProposal(db, { ...version, only: [1, 2] });
  const [part] = (await listProposals(db, { closed: true })).items;
  expect(part).toMatchObject({ status: "approved", size: 2, partOf: key });
  expect(await review()).toMatchObject({
    status: "open",
    size: 1,
    approvedParts: [{ key: part!._key, size: 2, by: "root" }],
  });
  expect([(await stored(db, "books/emma")).year, (await contents(db, "wrote")).length]).toEqual([1815, 4]);
  await revertEntry(db, part!.entry!);
  expect([await contents(db, "books"), await contents(db, "wrote")]).toEqual(before);
});

test("where a second person must approve, no way of applying lets the author, and no reviewer can amend", async () => {
  const db = await createLibrary(await newDatabase());
  const [author, editor] = [await newUser(db, "rw"), await newUser(db, "ro", { "*": "rw" })];
  await expect(setApprovalRule(editor, { secondPerson: true })).rejects.toThrow("right to administer");
  await setApprovalRule(db, { secondPerson: true });
  const { key } = await propose(author, {
    into: { title: "Own" },
    changes: [await newYear(db), await sanditon()],
  });
  const version = versionOf(await reviewProposal(db, key));
  for (const only of [undefined, [0]])
    await expect(approveProposal(author, { ...version, only })).rejects.toThrow(OWN_PROPOSAL);
  await expect(approveDraft(author, { ...version, mayDestroy: [] }, {})).rejects.toThrow(OWN_PROPOSAL);
  await expect(propose(editor, { into: { key }, changes: [await wroteIt()] })).rejects.toThrow(
    "can change this proposal",
  );
  await expect(removeChanges(editor, { ...version, indexes: [0] })).rejects.toThrow(
    "can change this proposal",
  );
  await approveProposal(editor, version);
  expect(await stored(db, "books/emma")).toMatchObject({ year: 1816 });
});
