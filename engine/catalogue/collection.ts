import type { CollectionInfo } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { invertedOrdering } from "@/engine/search/inverted-index";
import { buildIndex } from "@/engine/storage/build-index";
import type { DataFile } from "@/engine/storage/data-file";
import { COMPUTED_VALUES_FORMAT, INVERTED_INDEX_FORMAT, raiseFormat } from "@/engine/storage/open-sqlite";
import type { Ordering } from "@/engine/storage/rows";
import { Table, type Watcher } from "@/engine/storage/table";
import type { CollectionSettings } from "./collection-settings";
import { type Computer, computerFor } from "./computed-values";
import { type Validator, validatorFor } from "./document-schema";
import {
  fieldNames,
  type IndexDefinition,
  type IndexRequest,
  indexIdentity,
  isPersistent,
} from "./index-definition";
import { edgeOrdering, indexOrdering } from "./orderings";

export interface Index extends IndexRequest {
  id: number;
  name: string;
}

export interface CollectionRecord extends CollectionSettings {
  id: number;
  databaseId: number;
  /** For an edge collection, the ids of the two tables of its edge index. */
  edgeIndexIds?: [from: number, to: number];
  indexes: Index[];
}

const PRIMARY: Index = {
  id: 0,
  name: "primary",
  definition: { type: "primary", fields: ["_key"], unique: true, sparse: false },
};
const EDGE: Index = {
  id: 2,
  name: "edge",
  definition: { type: "edge", fields: ["_from", "_to"], unique: false, sparse: false },
};

function orderingOf({ id, name, definition, analyzers }: Index): Ordering | undefined {
  return analyzers ? invertedOrdering(id, definition, analyzers) : indexOrdering(id, name, definition);
}

/** A collection's settings and indexes. Its documents are reached through `Documents`. */
export class Collection {
  readonly table: Table;
  readonly edgeOrderings: Record<"_from" | "_to", Ordering> | undefined;
  readonly orderings = new Map<number, Ordering>();
  validate: Validator | undefined;
  compute: Computer | undefined;

  constructor(
    private readonly file: DataFile,
    public record: CollectionRecord,
    watchers: ReadonlySet<Watcher>,
  ) {
    this.table = new Table(file, record.id, watchers);
    this.validate = validatorFor(record.schema);
    this.compute = computerFor(record.computedValues);
    const ids = record.edgeIndexIds;
    this.edgeOrderings = ids && { _from: edgeOrdering(ids[0], "_from"), _to: edgeOrdering(ids[1], "_to") };
    for (const index of record.indexes) {
      const ordering = orderingOf(index);
      if (ordering) this.orderings.set(index.id, ordering);
    }
    for (const ordering of [...Object.values(this.edgeOrderings ?? {}), ...this.orderings.values()]) {
      this.table.indexes.set(ordering, this.table.openIndex(ordering));
    }
  }

  get name(): string {
    return this.record.name;
  }

  get isSystem(): boolean {
    return this.name.startsWith("_");
  }

  indexes(): Index[] {
    return [PRIMARY, ...(this.edgeOrderings ? [EDGE] : []), ...this.record.indexes];
  }

  info(): CollectionInfo {
    const indexes = this.indexes().map(({ id, name, definition }) => ({
      id: String(id),
      name,
      type: isPersistent(definition) ? "persistent" : definition.type,
      fields: fieldNames(definition),
      unique: definition.unique,
      sparse: definition.sparse,
      searchableFields: this.orderings.get(id)?.searchableFields,
    }));
    const { id, name, type, schema } = this.record;
    return { id: String(id), name, type, schema, indexes };
  }

  change(changes: Partial<CollectionRecord>): void {
    this.file.transact(() => {
      const { record, validate, compute } = this;
      this.file.enlist({ undo: () => Object.assign(this, { record, validate, compute }) });
      this.record = { ...record, ...changes };
      if (changes.schema !== undefined) this.validate = validatorFor(changes.schema);
      if ("computedValues" in changes) this.compute = computerFor(changes.computedValues);
      this.save();
    });
  }

  save(): void {
    if (this.record.computedValues) raiseFormat(this.file.sql, COMPUTED_VALUES_FORMAT);
    if (this.record.indexes.some(({ analyzers }) => analyzers))
      raiseFormat(this.file.sql, INVERTED_INDEX_FORMAT);
    this.file.putRecord("collection", String(this.record.id), this.record);
  }

  /** The index that asking for this one would only repeat. */
  findIndex(name: string | undefined, definition: IndexDefinition): Index | undefined {
    const identity = indexIdentity(definition);
    const same = this.record.indexes.find((index) => indexIdentity(index.definition) === identity);
    const namesake = this.indexes().find((index) => index.name === name);
    if (namesake && namesake !== same) {
      throw new EngineError(ERRORS.duplicateName, `duplicate name: another index is called '${name}'`);
    }
    return same;
  }

  /** The caller holds the collection's lock alone. */
  async addIndex({ name, definition, analyzers }: IndexRequest): Promise<Index> {
    if (definition.type === "ttl" && this.record.indexes.some((index) => index.definition.type === "ttl")) {
      throw new EngineError(ERRORS.badParameter, "there can only be one ttl index per collection");
    }
    const id = this.file.transact(() => this.file.nextId());
    const index = { id, name: name ?? `idx_${id}`, definition, ...(analyzers && { analyzers }) };
    const ordering = orderingOf(index);
    const publish = (): void => {
      if (ordering) this.file.assign(this.orderings, id, ordering);
      this.change({ indexes: [...this.record.indexes, index] });
    };
    if (ordering) await buildIndex(this.file, this.table, ordering, publish);
    else publish();
    return index;
  }

  dropIndex(index: Index): void {
    if (index === PRIMARY || index === EDGE) {
      throw new EngineError(ERRORS.forbidden, `the ${index.name} index cannot be dropped`);
    }
    this.file.transact(() => {
      const ordering = this.orderings.get(index.id);
      if (ordering) this.table.dropIndex(ordering);
      this.file.assign(this.orderings, index.id, undefined);
      this.change({ indexes: this.record.indexes.filter(({ id }) => id !== index.id) });
    });
  }
}
