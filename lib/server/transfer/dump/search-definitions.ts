import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

export const viewSchema = z.looseObject({
  name: z.string().min(1),
  type: z.string(),
  links: z.record(z.string(), z.unknown()).optional(),
  indexes: z.array(z.looseObject({ collection: z.string() })).optional(),
});

export const analyzerSchema = z.object({
  name: z.string().min(1),
  type: z.string(),
  properties: z.unknown().optional(),
  features: z.array(z.string()).optional(),
});

export type View = z.output<typeof viewSchema>;
export type Analyzer = z.output<typeof analyzerSchema>;

function undefinedIfUnsupported(error: unknown): undefined {
  if (!isDatabaseError(error) || error.status !== 501) throw error;
}

/** Undefined where the server has no Views. */
export async function readViews(db: Connection): Promise<View[] | undefined> {
  const listed = await db.request<{ result: View[] }>("GET", "/_api/view").catch(undefinedIfUnsupported);
  if (!listed) return undefined;
  const views: View[] = [];
  for (const { name } of listed.result) {
    const view = await db.request<View>("GET", apiPath`/_api/view/${name}/properties`);
    views.push({ ...view, error: undefined, code: undefined });
  }
  return views;
}

/** The database's own analyzers, named as `_analyzers` names them. */
export async function readAnalyzers(db: Connection): Promise<Analyzer[]> {
  const { result } = await db.request<{ result: Analyzer[] }>("GET", "/_api/analyzer");
  const prefix = `${db.database}::`;
  return result
    .filter(({ name }) => name.startsWith(prefix))
    .map((analyzer) => ({ ...analyzer, name: analyzer.name.slice(prefix.length) }));
}

export function linkedCollections({ links = {}, indexes = [] }: View): string[] {
  return [...Object.keys(links), ...indexes.map(({ collection }) => collection)];
}

export function isSameAnalyzer(a: Analyzer, b: Analyzer): boolean {
  const effect = ({ type, properties = {}, features = [] }: Analyzer): unknown => [
    type,
    properties,
    features.toSorted(),
  ];
  return isDeepStrictEqual(effect(a), effect(b));
}

/** The server refuses to drop an analyzer that a view or index still uses. */
export async function restoreAnalyzer(db: Connection, analyzer: Analyzer, replaces: boolean): Promise<void> {
  if (replaces) await db.request("DELETE", apiPath`/_api/analyzer/${analyzer.name}`);
  await db.request("POST", "/_api/analyzer", { body: analyzer });
}

export async function restoreView(db: Connection, view: View): Promise<void> {
  await db.request("PUT", "/_api/replication/restore-view", {
    search: { overwrite: true },
    body: { ...view, id: undefined, globallyUniqueId: undefined, planId: undefined },
  });
}
