import { describe, expect, test } from "vitest";
import { changeCollection, renameCollection } from "@/lib/domain/model/edits";
import type { Model } from "@/lib/domain/model/model";
import { rightsChangedBy } from "@/lib/domain/model/plan/plan";
import { readCollectionGrants } from "@/lib/server/admin/users/collection-grants";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { createTown, lostAtChange, readModel } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyModel, applyOrThrow } from "./apply-model";
import { makePlan } from "./make-plan";

const { newDatabase, newUser } = testDatabases();

async function town() {
  const db = await newDatabase();
  const model = await createTown(db);
  await db.request("PUT", "/_api/collection/cars/truncate");
  const closed = await newUser(db, "ro", { people: "none", cars: "none" });
  const writer = await newUser(db, "ro", { people: "rw", cars: "rw" });
  return { db, model, closed, writer };
}

const remade = (model: Model) => changeCollection(model, "cars", { keyOptions: { type: "uuid" } });
const namesIn = async (db: Connection) => (await listCollections(db)).map(({ name }) => name).sort();

/** The same connection, which calls `after` with the text of each reply. */
function watched(db: Connection, after: (path: string, text: string) => Promise<string>): Connection {
  return Object.create(db, {
    requestRaw: {
      async value(...request: Parameters<Connection["requestRaw"]>) {
        const reply = await db.requestRaw(...request);
        return { ...reply, text: await after(request[1], reply.text) };
      },
    },
  });
}

describe("a rename", { timeout: 60_000 }, () => {
  test("carries every grant over, never opens the documents, and leaves none under the old name", async () => {
    const { db, model, closed } = await town();
    const before = await readCollectionGrants(db, "people");
    const counts = new Set<number>();
    const spied = watched(db, async (_, text) => {
      for (const name of ["people", "folk"]) counts.add(await countDocuments(closed, name).catch(() => 0));
      return text;
    });
    await applyOrThrow(spied, { model: renameCollection(model, "people", "folk", true) });
    expect([...counts]).toEqual([0]);
    expect(await readCollectionGrants(db, "folk")).toEqual(before);
    expect(await readOwnAccess(closed, db.database, "people")).toBe("ro");
    expect(await namesIn(db)).toEqual(["cars", "folk", "knows", "owns"]);
  });

  test.each([2, 5, 7, 9])("that is cut off at change %i is finished with its grants", async (cut) => {
    const { db, model } = await town();
    const before = await readCollectionGrants(db, "people");
    const request = { model: renameCollection(model, "people", "folk", true) };
    expect((await applyModel(lostAtChange(db, cut), request)).failure).toBeDefined();
    await applyOrThrow(db, request);
    expect(await readCollectionGrants(db, "folk")).toEqual(before);
    expect(await countDocuments(db, "folk")).toBe(2);
  });

  test("by someone who may not manage grants says so, and waits for their word", async () => {
    const { db, model } = await town();
    const owner = await newUser(db, "rw");
    const request = { model: renameCollection(model, "people", "folk", true) };
    expect(rightsChangedBy((await makePlan(owner, request)).plan)).toEqual(["folk"]);
    await expect(applyModel(owner, request)).rejects.toThrow("who has access to folk");
    await applyOrThrow(owner, { ...request, mayChangeRights: true });
    expect(await namesIn(db)).toContain("folk");
  });
});

describe("making a collection anew", { timeout: 60_000 }, () => {
  test("keeps it closed throughout, whoever does it", async () => {
    const { db, model, closed, writer } = await town();
    const levels = new Set<string>();
    const spied = watched(await newUser(db, "rw"), async (_, text) => {
      levels.add(await readOwnAccess(closed, db.database, "cars"));
      return text;
    });
    await applyOrThrow(spied, { model: remade(model) });
    expect([...levels]).toEqual(["none"]);
    expect(await readOwnAccess(writer, db.database, "cars")).toBe("rw");
    expect((await readModel(db)).collections).toContainEqual(
      expect.objectContaining({ name: "cars", keyOptions: expect.objectContaining({ type: "uuid" }) }),
    );
    expect(await namesIn(db)).toEqual(["cars", "knows", "owns", "people"]);
  });

  test("in a cluster asks first, and sets the grants again", async () => {
    const { db, model } = await town();
    const before = await readCollectionGrants(db, "cars");
    const cluster = watched(db, async (path, text) =>
      path === "/_api/version" ? text.replace("SINGLE", "COORDINATOR") : text,
    );
    await expect(applyModel(cluster, { model: remade(model) })).rejects.toThrow("who has access to cars");
    await applyOrThrow(cluster, { model: remade(model), mayChangeRights: true });
    expect(await readCollectionGrants(db, "cars")).toEqual(before);
  });
});
