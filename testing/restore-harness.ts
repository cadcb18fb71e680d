import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { omit } from "@/lib/domain/changes/document";
import { UnreachableError } from "@/lib/domain/failure/database-error";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { folderSources } from "@/lib/server/transfer/dump/dump-files";
import type { RestoreOptions } from "@/lib/server/transfer/dump/prepare-restore";
import { restoreDump } from "@/lib/server/transfer/dump/restore-dump";
import { writeDump } from "@/lib/server/transfer/dump/write-dump";
import type { Source } from "@/lib/server/transfer/import/read/source";

/** Backs up into, and restores from, folders that last as long as the test file. */
export function restoreHarness() {
  const root = mkdtempSync(path.join(tmpdir(), "edgewise-restore-"));
  afterAll(() => rmSync(root, { recursive: true }));
  const newFolder = () => mkdtempSync(path.join(root, "dump-"));
  const safetyFolder = path.join(root, "safety");
  return {
    newFolder,
    safetyFolder,
    async backUp(db: Connection) {
      const folder = newFolder();
      await writeDump(db, folder, new AbortController().signal);
      return folder;
    },
    async restore(db: Connection, dump: string | Source[], options: Partial<RestoreOptions> = {}) {
      const files = typeof dump === "string" ? await folderSources(dump) : dump;
      return restoreDump(db, files, { overwrite: true, safetyFolder, ...options });
    },
  };
}

/** Every collection and graph by name, with all that a backup must keep: only the server's ids, and a cluster's revisions, are left out. */
export async function everythingIn(db: Connection) {
  const collections: Record<string, any> = {};
  const { details } = await db.request<any>("GET", "/_api/version", { search: { details: true } });
  const lost = details?.role === "COORDINATOR" ? ["_rev"] : [];
  for (const { name } of await listCollections(db)) {
    const [{ id, objectId, globallyUniqueId, ...properties }, { indexes }, documents] = await Promise.all([
      db.request<any>("GET", `/_api/collection/${name}/properties`),
      db.request<any>("GET", "/_api/index", { search: { collection: name } }),
      db.query<any>(aql`FOR document IN ${collectionRef(name)} SORT document._key RETURN document`),
    ]);
    const definitions = indexes.map(({ id, selectivityEstimate, ...index }: any) => [index.name, index]);
    collections[name] = {
      properties,
      indexes: Object.fromEntries(definitions),
      documents: documents.map((each) => omit(each, lost)),
    };
  }
  const graphs = (await listGraphs(db)).map(({ _rev, ...graph }: any) => [graph.name, graph]);
  return { collections, graphs: Object.fromEntries(graphs) as Record<string, any> };
}

type Request = Parameters<Connection["requestRaw"]>;

/** `db` with `before` run ahead of each request. What that returns is the reply, in place of the server's. */
export function intercepted(db: Connection, before: (...request: Request) => unknown): Connection {
  const copy: Connection = Object.create(db);
  copy.use = (database) => intercepted(db.use(database), before);
  copy.requestRaw = async (...request) => {
    const reply = await before(...request);
    return reply === undefined ? db.requestRaw(...request) : { status: 200, text: JSON.stringify(reply) };
  };
  return copy;
}

/** To the server, a killed process is one whose requests end: `isLast` picks the first that is never sent. */
export function killedAt(db: Connection, isLast: (...request: Request) => boolean): Connection {
  let isDead = false;
  return intercepted(db, (...request) => {
    if ((isDead ||= isLast(...request))) throw new UnreachableError("Killed.", false);
  });
}
