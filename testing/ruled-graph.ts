import type { Constraints } from "@/lib/domain/constraints/constraints";
import { changeCollection, define } from "@/lib/domain/model/edits";
import type { Model } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";
import { applyOrThrow } from "@/lib/server/modeller/apply-model";

/** "a>b" is an edge from v/a to v/b; a name with a slash is a whole id. */
export function endsIn(text: string) {
  const [_from, _to] = text.split(">").map((name) => (name.includes("/") ? name : `v/${name}`));
  return { _from: _from!, _to: _to! };
}

/** The graph g: `links` among v (a to f) and w (x). The edges, keyed e0, e1…, are there before the constraints. */
export async function createRuledGraph(db: Connection, constraints: Constraints, edges: string[] = []) {
  const empty: Model = { graph: { name: "g", type: "general" }, collections: [], drop: [] };
  const model = define(empty, "links", ["v", "w"], ["v", "w"]);
  await applyOrThrow(db, { model });
  const documents = {
    v: [..."abcdef"].map((_key) => ({ _key })),
    w: [{ _key: "x" }],
    links: edges.map((text, at) => ({ _key: `e${at}`, ...endsIn(text) })),
  };
  for (const [name, body] of Object.entries(documents))
    await db.request("POST", `/_api/document/${name}`, { body });
  await applyOrThrow(db, { model: changeCollection(model, "links", { constraints }) });
  return db;
}
