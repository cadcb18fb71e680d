import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { decodeStored } from "@/lib/domain/json/stored-json";
import { annotate, type AnnotationChange } from "@/lib/domain/model/annotations/annotate";
import {
  collectionAnnotationSchema,
  graphAnnotationSchema,
  NO_ANNOTATIONS,
  type Annotations,
} from "@/lib/domain/model/annotations/annotations";
import { readable, refuseNewer, TEAM_FORMAT, type TeamDocument } from "@/lib/domain/team/format";
import type { ItemName } from "@/lib/domain/team/saved-item";
import { TEAM } from "@/lib/domain/team/team-collections";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { keyOf, pathOf } from "./shared-items";

// Annotations are shared items: one for each graph, and one for all the collections.
const GRAPH_KIND = "graph annotation";
const COLLECTIONS: ItemName = { kind: "collection annotations", name: "all" };
const VERSION = 1;
const MAX_ATTEMPTS = 10;

const collectionsSchema = z.array(collectionAnnotationSchema);

type Item = ItemName & { value: unknown };
type StoredItem = Item & TeamDocument & { _rev: string; version: number };

async function readItems(db: Connection): Promise<StoredItem[]> {
  const items = await db.query<StoredItem>(aql`
    FOR item IN ${collectionRef(TEAM.shared.name)}
      FILTER item.kind IN ${[GRAPH_KIND, COLLECTIONS.kind]}
      RETURN item`);
  for (const item of items) refuseNewer("The team's diagram", readable(item).version, VERSION);
  return items;
}

/** Of a damaged item, the parts that can be read are used. */
function annotationsIn(items: Item[]): Annotations {
  const valuesOf = <T>(kind: string, schema: z.ZodType<T>): T[] =>
    items
      .filter((item) => item.kind === kind)
      .flatMap(({ value }) => {
        const read = decodeStored<T | undefined>(stringifyJson(value ?? null), schema, undefined).value;
        return read === undefined ? [] : [read];
      });
  return {
    graphs: valuesOf(GRAPH_KIND, graphAnnotationSchema),
    collections: valuesOf(COLLECTIONS.kind, collectionsSchema).flat(),
  };
}

function itemsOf({ graphs, collections }: Annotations): Map<string, Item> {
  const items: Item[] = graphs.map((value) => ({ kind: GRAPH_KIND, name: value.name, value }));
  if (collections.length > 0) items.push({ ...COLLECTIONS, value: collections });
  return new Map(items.map((item) => [keyOf(item), item]));
}

/** None where team features are off, or closed to this user. */
export async function readAnnotations(db: Connection): Promise<Annotations> {
  const items = await readItems(db).catch(undefinedOn(ERROR.collectionNotFound, ERROR.forbidden));
  return items ? annotationsIn(items) : NO_ANNOTATIONS;
}

async function writeChanges(db: Connection, changes: AnnotationChange[]): Promise<void> {
  const stored = await readItems(db);
  const present = annotationsIn(stored);
  const [before, after] = [itemsOf(present), itemsOf(changes.reduce(annotate, present))];
  for (const _key of new Set([...after.keys(), ...before.keys()])) {
    const [item, old] = [after.get(_key), stored.find((each) => each._key === _key)];
    if (sameJson(item ?? null, before.get(_key) ?? null)) continue;
    const savedAt = new Date().toISOString();
    const body = item && { ...item, _key, format: TEAM_FORMAT, version: VERSION, savedBy: db.user, savedAt };
    if (!old) await db.request("POST", apiPath`/_api/document/${TEAM.shared.name}`, { body });
    else await db.request(item ? "PUT" : "DELETE", pathOf(old), { body, headers: { "if-match": old._rev } });
  }
}

/** Applies the changes to what is stored now, and again if a colleague was quicker. */
export async function changeAnnotations(db: Connection, changes: AnnotationChange[]): Promise<void> {
  for (let attempt = 1; changes.length > 0; attempt++) {
    try {
      return await writeChanges(db, changes);
    } catch (error) {
      const overtaken = isDatabaseError(error, ERROR.conflict, ERROR.uniqueViolation, ERROR.documentNotFound);
      if (!overtaken || attempt === MAX_ATTEMPTS) throw error;
      await sleep(Math.random() * 20 * attempt);
    }
  }
}

/** For what follows from other work, which must go on where team features are off or this user may not write them. */
export async function changeAnnotationsIfAllowed(db: Connection, changes: AnnotationChange[]): Promise<void> {
  await changeAnnotations(db, changes).catch(
    undefinedOn(ERROR.collectionNotFound, ERROR.forbidden, ERROR.readOnly),
  );
}
