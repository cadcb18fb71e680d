import { createHash } from "node:crypto";
import { aql } from "@/lib/domain/aql/aql";
import { isTeamCollection, showsTeamFeatures } from "@/lib/domain/catalogue/collections";
import type { DatabaseOutline } from "@/lib/domain/catalogue/outline";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import {
  costsRequest,
  MAX_REQUESTS,
  probedCollection,
  type Marks,
  type Probe,
} from "@/lib/domain/live/probes";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";

/** The mark of a collection that does not exist or is closed to the user, who is not told which. */
const ABSENT = "absent";

function digest(value: unknown): string {
  return createHash("sha256").update(stringifyJson(value)).digest("base64url").slice(0, 16);
}

/** For `.catch()`. */
export function undefinedIfClosed(error: unknown): undefined {
  if (isDatabaseError(error) && [400, 403, 404].includes(error.status)) return undefined;
  throw error;
}

export function catalogueMark({
  graphs,
  collections,
  teamCollections,
}: Pick<DatabaseOutline, "graphs" | "collections" | "teamCollections">): string {
  return digest([graphs, collections, teamCollections]);
}

async function askOne(db: Connection, probe: Probe): Promise<string> {
  const collection = probedCollection(probe);
  if (probe.startsWith("revision/"))
    return (await db.request<{ revision: string }>("GET", apiPath`/_api/collection/${collection}/revision`))
      .revision;
  const { indexes } = await db.request<{ indexes: { id: string }[] }>("GET", "/_api/index", {
    search: { collection },
  });
  // An index is never changed, only replaced, and its other attributes hold estimates.
  return digest(indexes.map(({ id }) => id).sort());
}

/** Counts and schemas. One closed collection fails the query, so it leaves out those that `readable` lacks. */
async function askTogether(db: Connection, probes: Probe[], readable?: Set<string>): Promise<Marks> {
  const asked = probes.filter((probe) => readable?.has(probedCollection(probe)) ?? true);
  const query = aql`
    FOR probe IN ${asked.map((probe) => probe.split("/"))}
      RETURN probe[0] == "count" ? COLLECTION_COUNT(probe[1]) : SCHEMA_GET(probe[1])`;
  const values = asked.length > 0 ? await db.query<Json>(query).catch(undefinedIfClosed) : [];
  return Object.fromEntries([
    ...probes.map((probe) => [probe, ABSENT]),
    ...asked.map((probe, index) => [probe, values ? digest(values[index]) : null]),
  ]);
}

async function askAboutModel(db: Connection, probes: Probe[]): Promise<Marks> {
  const others = probes.filter((probe) => probe !== "catalogue");
  if (others.length === probes.length) return askTogether(db, others);
  const [all, graphs] = await Promise.all([listCollections(db), listGraphs(db)]);
  const names = all.map(({ name }) => name);
  const collections = all.filter(({ name }) => !isTeamCollection(name));
  return {
    catalogue: catalogueMark({ graphs, collections, teamCollections: names.filter(showsTeamFeatures) }),
    ...(await askTogether(db, others, new Set(names))),
  };
}

/** Makes at most three requests more than `MAX_REQUESTS`. A probe beyond those gets null. */
export async function readMarks(db: Connection, probes: Probe[]): Promise<Marks> {
  const all = [...new Set(probes)];
  const [model, ...single] = await Promise.all([
    askAboutModel(
      db,
      all.filter((probe) => !costsRequest(probe)),
    ),
    ...all.filter(costsRequest).map(async (probe, index): Promise<Marks> => ({
      [probe]: index < MAX_REQUESTS ? ((await askOne(db, probe).catch(undefinedIfClosed)) ?? ABSENT) : null,
    })),
  ]);
  return Object.assign(model, ...single);
}
