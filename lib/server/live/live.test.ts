import { expect, test, vi } from "vitest";
import { editOf } from "@/lib/domain/changes/change";
import { MAX_REQUESTS, probesOf, type Probe } from "@/lib/domain/live/probes";
import { changedProbes } from "@/lib/domain/live/staleness";
import { TEAM } from "@/lib/domain/team/team-collections";
import { changeGrant } from "@/lib/server/admin/users/change-rights";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readOutline } from "@/lib/server/catalogue/outline";
import { contents, createLibrary, insert, stored } from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { readCanvasNews } from "./canvas-news";
import { addPresence, leave, visit } from "./presence";
import { catalogueMark, readMarks } from "./read-marks";
import { saveWithMoves } from "./save-with-moves";

const { newDatabase, newUser } = testDatabases();
const OF_BOOKS: Probe[] = ["catalogue", "revision/books", "count/books", "schema/books", "indexes/books"];

test("each mark changes with its own part of the database, and a closed collection shows none", async () => {
  const db = await createLibrary(await newDatabase());
  const reader = await newUser(db, "ro", { authors: "none" });
  const probes: Probe[] = [...OF_BOOKS, "revision/authors", "count/authors", "revision/missing"];
  async function changedBy(work: () => Promise<unknown>) {
    const before = await readMarks(reader, probes);
    await work();
    return changedProbes(before, await readMarks(reader, probes));
  }
  expect((await readMarks(reader, probes)).catalogue).toBe(catalogueMark(await readOutline(reader)));
  expect(await changedBy(() => insert(db, "authors", [{}]))).toEqual([]);
  expect(await changedBy(() => visit(db, { id: "books/emma", tab: "t1" }))).toEqual([]);
  expect(await changedBy(() => insert(db, "books", [{}]))).toEqual(["count/books", "revision/books"]);
  const schema = { rule: { required: ["title"] } };
  expect(
    await changedBy(() => db.request("PUT", "/_api/collection/books/properties", { body: { schema } })),
  ).toEqual(["schema/books"]);
  const index = { search: { collection: "books" }, body: { type: "persistent", fields: ["year"] } };
  expect(await changedBy(() => db.request("POST", "/_api/index", index))).toEqual(["indexes/books"]);
  expect(await changedBy(() => db.request("DELETE", "/_api/gharial/library/edge/cites"))).toEqual([
    "catalogue",
  ]);

  const requests = vi.spyOn(reader, "requestRaw");
  const many = Array.from({ length: 300 }, (_, number) => `c${number}`);
  await readMarks(reader, [...OF_BOOKS, ...probesOf("revision", many), ...probesOf("schema", many)]);
  expect(requests).toHaveBeenCalledTimes(MAX_REQUESTS + 3);
});

test("a save tells the revisions on both sides of it, and a canvas what became of its documents", async () => {
  const db = await createLibrary(await newDatabase());
  const revision = async () => (await readMarks(db, ["revision/books"]))["revision/books"];
  const [before, emma] = [await revision(), await stored(db, "books/emma")];
  const { moves } = await saveWithMoves(db, [editOf(emma, { ...emma, title: "Emma!" })], {});
  expect(moves).toEqual([["revision/books", before, await revision()]]);

  const scope = {
    graph: "library",
    vertexCollections: ["authors", "books"],
    edgeCollections: ["wrote"],
    whole: false,
  };
  const input = {
    scope,
    changed: ["books", "wrote", "gone"],
    vertexIds: ["books/emma", "books/lost"],
    edgeIds: [],
    whole: false,
  };
  expect(await readCanvasNews(db, { ...input, ageMs: 60_000 })).toEqual({
    checked: ["books", "wrote"],
    rows: { vertices: [["books/emma", "Emma!"]], edges: [] },
    recentEdges: [["wrote/w1", "authors/austen", "books/emma"]],
    recentVertices: [],
  });
  expect((await readCanvasNews(db, { ...input, ageMs: 0 })).recentEdges).toEqual([]);
});

test("presence is added to older team features, names no document, and shows writers to all who may read", async () => {
  const db = await createLibrary(await newDatabase());
  await db.request("DELETE", `/_api/collection/${TEAM.presence.name}`);
  const contributor = await newUser(db, "ro");
  const [viewer, outsider] = [await newUser(db, "ro"), await newUser(db, "ro", { books: "none" })];
  const open = (tab: string) => ({ id: "books/emma", tab });
  const grant = (user: string) =>
    changeGrant(db.use("_system"), {
      user,
      database: db.database,
      collection: TEAM.comments.name,
      level: "rw",
    });
  await grant(contributor.user);
  expect(await visit(contributor, open("t1"))).toBeNull();
  await expect(addPresence(contributor)).rejects.toThrow("right to manage users");
  await addPresence(db);
  expect(await visit(contributor, open("t1"))).toEqual([]);
  expect(await visit(viewer, open("t2"))).toEqual([contributor.user]);
  expect(await visit(outsider, open("t3"))).toEqual([]);
  expect(await visit(db, open("t4"))).toEqual([contributor.user]);
  expect(JSON.stringify(await contents(outsider, TEAM.presence.name))).not.toMatch(/emma|books/);
  expect((await listCollections(db)).map(({ name }) => name)).not.toContain(TEAM.presence.name);
  await leave(contributor, open("t1"));
  expect(await visit(viewer, open("t2"))).toEqual(["root"]);
  await grant(viewer.user);
  await visit(viewer, open("t2"));
  expect(await visit(db, open("t4"))).toEqual([viewer.user]);
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 21_000);
  expect(await visit(viewer, open("t2")).finally(() => clock.mockRestore())).toEqual([]);
});
