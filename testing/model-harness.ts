import { UnreachableError } from "@/lib/domain/failure/database-error";
import { define } from "@/lib/domain/model/edits";
import { liveModel } from "@/lib/domain/model/live-state";
import type { Model } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";
import { applyOrThrow } from "@/lib/server/modeller/apply-model";
import { readLiveState } from "@/lib/server/modeller/read-live-state";

export const readModel = async (db: Connection, graph = "g") => liveModel(await readLiveState(db, graph));

/** The graph g: two people who know each other, and a car that one of them owns. */
export async function createTown(db: Connection): Promise<Model> {
  const empty: Model = { graph: { name: "g", type: "general" }, collections: [], drop: [] };
  const model = define(define(empty, "knows", ["people"], ["people"]), "owns", ["people"], ["cars"]);
  await applyOrThrow(db, { model });
  const documents = {
    people: [{ _key: "a", big: 9007199254740993n }, { _key: "b" }],
    cars: [{ _key: "c" }],
    knows: [{ _key: "k", _from: "people/a", _to: "people/b", since: 1 }],
    owns: [{ _key: "o", _from: "people/a", _to: "cars/c" }],
  };
  for (const [name, body] of Object.entries(documents))
    await db.request("POST", `/_api/document/${name}`, { body });
  return model;
}

/** The same connection, except that it is lost from its `count`th change on. */
export function lostAtChange(db: Connection, count: number): Connection {
  let changes = 0;
  return Object.create(db, {
    requestRaw: {
      async value(...[method, path, options]: Parameters<Connection["requestRaw"]>) {
        if (method !== "GET" && !path.startsWith("/_api/cursor")) changes++;
        if (changes >= count) throw new UnreachableError("The database is not answering.", false);
        return db.requestRaw(method, path, options);
      },
    },
  });
}
