import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { edgeCollectionsOf, vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import { collectionNameProblem } from "@/lib/domain/catalogue/names";
import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject } from "@/lib/domain/json/exact-json";
import type { Target } from "@/lib/domain/transfer/mapping";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { COLLECTION_TYPE_CODE, countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { findGraph } from "@/lib/server/catalogue/graphs";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import type { Entry } from "../map/row-mapper";
import { plannedDetails, readDetails, type Details } from "./collection-details";
import { endsAt } from "./store";

const SAMPLED_DOCUMENTS = 50;
/** A damaged file may name any number of collections at its edges' ends. */
const MAX_PROBED = 100;
/** As an end of a definition, or as an orphan. */
const IN_GRAPH_ALREADY = [1929, 1938];

/** What an import knows of the database's collections, and of those that it is going to create. */
export class Destinations {
  private readonly planned = new Map<string, boolean>();
  private readonly creations = new Map<string, Promise<unknown>>();
  private readonly details = new Map<string, Promise<Details>>();
  private readonly probes = new Map<string, Promise<boolean>>();
  private readonly pendingIndexes = new Map<string, string[]>();
  private cluster?: Promise<boolean>;

  private constructor(
    private readonly db: Connection,
    /** Whether each holds edges. */
    private readonly existing: Map<string, boolean>,
    /** The graph that new collections join, if it decides their sharding. */
    private readonly sharded: NamedGraph | undefined,
  ) {}

  static async read(db: Connection, graphName?: string): Promise<Destinations> {
    const collections = await listCollections(db);
    const graph = graphName ? await findGraph(db, graphName) : undefined;
    const isSharded = graph?.isSmart || graph?.isSatellite || graph?.replicationFactor === "satellite";
    const existing = new Map(collections.map(({ name, type }) => [name, type === "edge"]));
    return new Destinations(db, existing, isSharded ? graph : undefined);
  }

  isCluster(): Promise<boolean> {
    return (this.cluster ??= readCapabilities(this.db).then(({ cluster }) => cluster));
  }

  /** Whether a collection is there but closed to this user, who then cannot know which vertices it has. */
  async isClosed(name: string): Promise<boolean> {
    if (this.exists(name) || this.planned.has(name)) return false;
    if (!this.probes.has(name) && this.probes.size < MAX_PROBED) {
      const isRefusal = (error: unknown): boolean => {
        if (!isDatabaseError(error) || error.status >= 500) throw error;
        return error.status === 401 || error.status === 403;
      };
      this.probes.set(
        name,
        this.discover(name).then(() => false, isRefusal),
      );
    }
    return this.probes.get(name) ?? false;
  }

  /** The attribute that the keys of a vertex collection begin with, if they do. */
  async smartAttributeOf(name: string): Promise<string | undefined> {
    const holdsEdges = this.existing.get(name) ?? this.planned.get(name);
    return holdsEdges === false ? (await this.detailsOf(name)).smart?.attribute : undefined;
  }

  exists(name: string): boolean {
    return this.existing.has(name);
  }

  /** Refuses a target that cannot work, before anything is written. */
  async check({ collection, type, create, createAs, from, to }: Target): Promise<void> {
    if (collection === null) return;
    await this.discover(collection);
    if (!this.exists(collection) && !create) this.refuseMissing(collection);
    if (!this.exists(collection) && collectionNameProblem(collection, true)) this.refuseName(collection);
    for (const name of [collection, from?.collection, to?.collection])
      if (this.sharded && name) await this.refuseMisfit(this.sharded, name);
    if (createAs && !type) this.holdsEdges(collection, createAs === "edge");
    if (type && this.holdsEdges(collection, type === "edge") !== (type === "edge")) {
      refuse("invalid", `${collection} is ${type === "edge" ? "not " : ""}an edge collection.`, {
        advice: "Choose another collection.",
      });
    }
  }

  refuseMissing(collection: string): never {
    refuse("not-found", `There is no collection “${collection}” in ${this.db.database}.`, {
      advice: "Check the name, or have it created.",
      field: "create",
    });
  }

  private refuseName(name: string): never {
    refuse("invalid", `“${name}” is not a legal collection name.`);
  }

  holdsEdges(name: string, ifNew: boolean): boolean {
    const known = this.existing.get(name) ?? this.planned.get(name);
    if (known === undefined) this.planned.set(name, ifNew);
    return known ?? ifNew;
  }

  /** Called at the last moment, so that a file that cannot be read leaves no empty collection behind. */
  async create(name: string, entries: Entry[] = []): Promise<void> {
    if (this.exists(name)) return;
    const edges = this.holdsEdges(name, false);
    // A graph makes an edge collection only with its definition, which follows from the rows.
    if (this.sharded && edges && entries.length === 0) return;
    if (!this.creations.has(name)) {
      const body = { name, type: COLLECTION_TYPE_CODE[edges ? "edge" : "document"] };
      const creation = this.sharded
        ? this.createIn(this.sharded, name, entries)
        : this.db.request("POST", "/_api/collection", { body });
      this.creations.set(name, creation);
    }
    await this.creations.get(name)!.catch((error: unknown) => {
      if (isDatabaseError(error, ERROR.illegalName)) this.refuseName(name);
      if (!isDatabaseError(error, ERROR.duplicateName, ...IN_GRAPH_ALREADY)) throw error;
    });
    this.existing.set(name, edges);
    const fields = this.pendingIndexes.get(name);
    if (this.pendingIndexes.delete(name)) await this.addUniqueIndex(name, fields!);
  }

  /** Keeps the indexes. Returns how many documents went. */
  async empty(name: string): Promise<number> {
    if (!this.exists(name)) return 0;
    const count = await countDocuments(this.db, name);
    await this.db.request("PUT", apiPath`/_api/collection/${name}/truncate`);
    return count;
  }

  async addUniqueIndex(name: string, fields: string[]): Promise<void> {
    await this.create(name);
    if (!this.exists(name)) return void this.pendingIndexes.set(name, fields);
    // Sparse, or two documents that lack the attributes would count as the same.
    const body = { type: "persistent", fields, unique: true, sparse: true };
    await this.db
      .request("POST", "/_api/index", { search: { collection: name }, body })
      .catch((error: unknown) => {
        if (!isDatabaseError(error, ERROR.uniqueViolation)) throw error;
        refuse(
          "conflict",
          `${name} cannot get a unique index: some of its documents share their ${fields.join(" and ")}.`,
        );
      });
    this.details.delete(name);
  }

  detailsOf(name: string): Promise<Details> {
    if (!this.exists(name))
      return Promise.resolve(plannedDetails(this.planned.get(name) ? "edge" : "document", this.sharded));
    if (!this.details.has(name))
      this.details.set(
        name,
        this.isCluster().then((cluster) => readDetails(this.db, name, cluster)),
      );
    return this.details.get(name)!;
  }

  /** From its schema and its first documents. */
  async attributesOf(name: string): Promise<string[]> {
    if (!this.exists(name)) return [];
    const declared = (await this.detailsOf(name)).schema?.rule.properties;
    const used = await this.db.query<string[]>(
      aql`FOR document IN ${collectionRef(name)} LIMIT ${SAMPLED_DOCUMENTS} RETURN ATTRIBUTES(document)`,
    );
    return [...new Set([...Object.keys(isJsonObject(declared) ? declared : {}), ...used.flat()])];
  }

  /** Whether a collection that the list leaves out is there after all, as a system collection is. */
  private async discover(name: string): Promise<void> {
    if (this.exists(name)) return;
    const found = await this.db
      .request<{ type: number }>("GET", apiPath`/_api/collection/${name}`)
      .catch(undefinedOn(ERROR.collectionNotFound, ERROR.illegalName));
    if (found) this.existing.set(name, found.type === COLLECTION_TYPE_CODE.edge);
  }

  /** Only the graph can give a collection the sharding that it demands. */
  private createIn({ name: graph }: NamedGraph, collection: string, entries: Entry[]): Promise<unknown> {
    if (!this.holdsEdges(collection, false))
      return this.db.request("POST", apiPath`/_api/gharial/${graph}/vertex`, { body: { collection } });
    const [from, to] = END_ATTRIBUTES.map((end) => [
      ...new Set(endsAt(entries, end).map((each) => each.collection)),
    ]);
    return this.db.request("POST", apiPath`/_api/gharial/${graph}/edge`, { body: { collection, from, to } });
  }

  private async refuseMisfit(graph: NamedGraph, name: string): Promise<void> {
    if (!this.exists(name) || [...vertexCollectionsOf(graph), ...edgeCollectionsOf(graph)].includes(name))
      return;
    const { smart, isSatellite } = await this.detailsOf(name);
    if (isSatellite || (graph.isSmart && smart)) return;
    refuse("invalid", `${name} is not sharded as the graph ${graph.name} needs, and so cannot join it.`, {
      advice: "Import into a new collection, or name another graph.",
    });
  }
}
