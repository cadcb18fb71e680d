import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { DataFile } from "@/engine/storage/data-file";
import type { Watcher } from "@/engine/storage/table";
import { Collection, type CollectionRecord } from "./collection";
import type { CollectionSettings } from "./collection-settings";
import { resolveSharding } from "./sharding";

/** The collections of one database. It checks no rights: routes reach it through a `Session`. */
export class Database {
  readonly collections = new Map<string, Collection>();
  /** The snapshots that are open on this database. */
  readonly watchers = new Set<Watcher>();
  private dropped = false;

  constructor(
    readonly file: DataFile,
    readonly id: number,
    readonly name: string,
  ) {}

  /** By name, or by id as the API also allows. */
  collection(nameOrId: string): Collection {
    const found =
      this.collections.get(nameOrId) ??
      [...this.collections.values()].find(({ record }) => String(record.id) === nameOrId);
    if (found) return found;
    throw new EngineError(ERRORS.collectionNotFound, `${ERRORS.collectionNotFound.message}: ${nameOrId}`);
  }

  openCollection(record: CollectionRecord): Collection {
    const collection = new Collection(this.file, record, this.watchers);
    this.file.assign(this.collections, record.name, collection);
    return collection;
  }

  createCollection(settings: CollectionSettings): Collection {
    const { file } = this;
    if (this.dropped) throw new EngineError(ERRORS.databaseNotFound);
    this.requireFreeName(settings.name);
    const sharding = resolveSharding(settings, this);
    return file.transact(() => {
      const record: CollectionRecord = {
        ...settings,
        sharding,
        id: file.nextId(),
        databaseId: this.id,
        indexes: [],
      };
      if (settings.type === "edge") record.edgeIndexIds = [file.nextId(), file.nextId()];
      const collection = this.openCollection(record);
      collection.save();
      return collection;
    });
  }

  renameCollection(collection: Collection, name: string): void {
    this.requireFreeName(name);
    this.file.transact(() => {
      for (const follower of this.followersOf(collection)) {
        follower.change({ sharding: { ...follower.record.sharding, distributeShardsLike: name } });
      }
      this.file.assign(this.collections, collection.name, undefined);
      this.file.assign(this.collections, name, collection);
      collection.change({ name });
    });
  }

  /** The collections that are sharded like this one. */
  followersOf({ name }: Collection): Collection[] {
    return [...this.collections.values()].filter(
      ({ record }) => record.sharding?.distributeShardsLike === name,
    );
  }

  dropCollection(collection: Collection): void {
    this.file.transact(() => {
      collection.table.drop();
      this.file.deleteRecord("collection", String(collection.record.id));
      this.file.assign(this.collections, collection.name, undefined);
    });
  }

  drop(): void {
    for (const collection of [...this.collections.values()]) this.dropCollection(collection);
    this.file.deleteRecord("database", this.name);
    this.file.enlist({ committed: () => (this.dropped = true) });
  }

  private requireFreeName(name: string): void {
    if (this.collections.has(name)) throw new EngineError(ERRORS.duplicateName, `duplicate name: ${name}`);
  }
}
