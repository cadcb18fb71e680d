import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { splitId } from "@/lib/domain/changes/document";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";

/** The graphs, collections and rules, each read once however many merges one request plans. */
export class Catalogue {
  private listedGraphs?: ReturnType<typeof listGraphs>;
  private collections?: ReturnType<typeof listCollections>;
  private readonly rules = new Map<string, Promise<CollectionRules>>();

  constructor(private readonly db: Connection) {}

  graphs(): ReturnType<typeof listGraphs> {
    return (this.listedGraphs ??= listGraphs(this.db));
  }

  rulesOf(collection: string): Promise<CollectionRules> {
    if (!this.rules.has(collection)) this.rules.set(collection, readCollectionRules(this.db, collection));
    return this.rules.get(collection)!;
  }

  /** Those of no graph too. One of a graph that this user may not read is included, so that the merge is refused. */
  async edgeCollectionsAt([id = ""]: string[]): Promise<string[]> {
    const all = await (this.collections ??= listCollections(this.db));
    const readable = all.filter(({ type }) => type === "edge").map(({ name }) => name);
    return [...new Set([...readable, ...edgeCollectionsAround(await this.graphs(), splitId(id).collection)])];
  }
}
