import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject } from "@/lib/domain/json/exact-json";
import type { Target } from "@/lib/domain/transfer/mapping";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { COLLECTION_TYPE_CODE, countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";

export interface UniqueIndex {
  fields: string[];
  sparse: boolean;
}

interface Details {
  schema: CollectionRules["schema"];
  allowsOwnKeys: boolean;
  /** False where keys follow a rule of the collection's: its generator, or its sharding. */
  takesAnyKey: boolean;
  uniqueIndexes: UniqueIndex[];
}

interface KeyProperties {
  keyOptions?: { type?: string };
  isSmart?: boolean;
  shardKeys?: string[];
}

const SAMPLED_DOCUMENTS = 50;

/** What an import knows of the database's collections, and of those that it is going to create. */
export class Destinations {
  private readonly planned = new Map<string, boolean>();
  private readonly creations = new Map<string, Promise<unknown>>();
  private readonly details = new Map<string, Promise<Details>>();

  private constructor(
    private readonly db: Connection,
    /** Whether each holds edges. */
    private readonly existing: Map<string, boolean>,
  ) {}

  static async read(db: Connection): Promise<Destinations> {
    const collections = await listCollections(db);
    return new Destinations(db, new Map(collections.map(({ name, type }) => [name, type === "edge"])));
  }

  exists(name: string): boolean {
    return this.existing.has(name);
  }

  /** Refuses a target that cannot work, before anything is written. */
  async check({ collection, type, create, createAs }: Target): Promise<void> {
    if (collection === null) return;
    // The list leaves out system collections, and those that this user may not read.
    if (
      !this.exists(collection) &&
      (await this.db
        .request("GET", apiPath`/_api/collection/${collection}`)
        .catch(undefinedOn(ERROR.collectionNotFound, ERROR.illegalName)))
    ) {
      this.existing.set(collection, (await readCollectionRules(this.db, collection)).type === "edge");
    }
    if (!this.exists(collection) && !create) this.refuseMissing(collection);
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

  holdsEdges(name: string, ifNew: boolean): boolean {
    const known = this.existing.get(name) ?? this.planned.get(name);
    if (known === undefined) this.planned.set(name, ifNew);
    return known ?? ifNew;
  }

  /** Called at the last moment, so that a file that cannot be read leaves no empty collection behind. */
  async create(name: string): Promise<void> {
    if (this.exists(name)) return;
    const edges = this.holdsEdges(name, false);
    if (!this.creations.has(name)) {
      const body = { name, type: COLLECTION_TYPE_CODE[edges ? "edge" : "document"] };
      this.creations.set(name, this.db.request("POST", "/_api/collection", { body }));
    }
    await this.creations.get(name)!.catch((error: unknown) => {
      if (isDatabaseError(error, ERROR.illegalName))
        refuse("invalid", `“${name}” is not a legal collection name.`);
      if (!isDatabaseError(error, ERROR.duplicateName)) throw error;
    });
    this.existing.set(name, edges);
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
      return Promise.resolve({ schema: null, allowsOwnKeys: true, takesAnyKey: true, uniqueIndexes: [] });
    if (!this.details.has(name)) this.details.set(name, this.readDetails(name));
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

  private async readDetails(collection: string): Promise<Details> {
    const [rules, { keyOptions, isSmart, shardKeys = ["_key"] }, { indexes }] = await Promise.all([
      readCollectionRules(this.db, collection),
      this.db.request<KeyProperties>("GET", apiPath`/_api/collection/${collection}/properties`),
      this.db.request<{ indexes: (UniqueIndex & { type: string; unique?: boolean })[] }>(
        "GET",
        "/_api/index",
        {
          search: { collection },
        },
      ),
    ]);
    const takesAnyKey =
      rules.allowsOwnKeys && keyOptions?.type === "traditional" && !isSmart && shardKeys.join() === "_key";
    return {
      ...rules,
      takesAnyKey,
      uniqueIndexes: indexes.filter(({ type, unique }) => unique && type !== "primary"),
    };
  }
}
