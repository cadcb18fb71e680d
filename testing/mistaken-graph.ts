import type { Connection } from "@/lib/server/arango/connection";
import { insert } from "./library";

const GROUPS = 45;
const EDGES_PER_USER = 9;

export async function insertMany(
  db: Connection,
  collection: string,
  count: number,
  make: (index: number) => object,
) {
  for (let start = 0; start < count; start += 10_000) {
    await insert(
      db,
      collection,
      Array.from({ length: Math.min(10_000, count - start) }, (_, offset) => make(start + offset)),
    );
  }
}

/** The graph `memberships`, whose collections are `user` and `groups`, with edges from `users/…` to `group/…`. */
export async function createMistakenGraph(db: Connection, edges: number, [from, to] = ["users", "group"]) {
  const edgeDefinitions = [{ collection: "member_of", from: ["user"], to: ["groups"] }];
  await db.request("POST", "/_api/gharial", { body: { name: "memberships", edgeDefinitions } });
  await insertMany(db, "user", Math.ceil(edges / EDGES_PER_USER), (index) => ({
    _key: `${index}`,
    name: `User ${index}`,
  }));
  await insertMany(db, "groups", GROUPS, (index) => ({ _key: `${index}`, name: `Group ${index}` }));
  await insertMany(db, "member_of", edges, (index) => ({
    _from: `${from}/${Math.floor(index / EDGES_PER_USER)}`,
    _to: `${to}/${index % GROUPS}`,
  }));
  return db;
}
