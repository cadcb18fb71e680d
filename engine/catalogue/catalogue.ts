import { randomBytes } from "node:crypto";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { DataFile } from "@/engine/storage/data-file";
import { damagedFile, isDamage, unwritableFolder } from "@/engine/storage/open-sqlite";
import type { CollectionRecord } from "./collection";
import { parseCollectionSettings } from "./collection-settings";
import { Database } from "./database";
import { fullAccess, WILDCARD } from "./grants";
import { GRAPHS_COLLECTION, SYSTEM_DATABASE } from "./names";
import type { PasswordHash } from "./passwords";
import { ROOT, Users } from "./users";

/** Everything that a data folder holds. */
export class Catalogue {
  readonly databases = new Map<string, Database>();
  readonly users: Users;
  /** Signs session tokens, which therefore outlast a restart. */
  readonly tokenSecret: string;

  private constructor(readonly file: DataFile) {
    this.users = new Users(file);
    this.tokenSecret =
      file.records<string>("setting").get("tokenSecret") ?? randomBytes(32).toString("base64");
    file.transact(() => {
      const byId = new Map<number, Database>();
      for (const [name, { id }] of file.records<{ id: number }>("database")) {
        byId.set(id, new Database(file, id, name));
        this.databases.set(name, byId.get(id)!);
      }
      for (const record of file.records<CollectionRecord>("collection").values()) {
        byId.get(record.databaseId)!.openCollection(record);
      }
      this.dropUnfinishedIndexes();
    });
  }

  static open(dataDir: string): Catalogue {
    const file = new DataFile(dataDir);
    try {
      return new Catalogue(file);
    } catch (error) {
      file.sql.close();
      throw startFailure(file, error);
    }
  }

  get isEmpty(): boolean {
    return this.databases.size === 0;
  }

  initialise(rootPassword: PasswordHash): void {
    const grants = [...fullAccess(WILDCARD), ...fullAccess(SYSTEM_DATABASE)];
    try {
      this.file.transact(() => {
        this.createDatabase(SYSTEM_DATABASE);
        this.file.putRecord("setting", "tokenSecret", this.tokenSecret);
        this.users.create({ name: ROOT, password: rootPassword, active: true, extra: {}, grants });
      }, true);
    } catch (error) {
      throw startFailure(this.file, error);
    }
  }

  database(name: string): Database {
    const database = this.databases.get(name);
    if (!database) throw new EngineError(ERRORS.databaseNotFound);
    return database;
  }

  createDatabase(name: string): void {
    if (this.databases.has(name))
      throw new EngineError(ERRORS.duplicateName, `duplicate database name '${name}'`);
    this.file.transact(() => {
      const database = new Database(this.file, this.file.nextId(), name);
      this.file.putRecord("database", name, { id: database.id });
      this.file.assign(this.databases, name, database);
      database.createCollection(parseCollectionSettings({ name: GRAPHS_COLLECTION, isSystem: true }));
    });
  }

  dropDatabase(name: string): void {
    const database = this.database(name);
    if (name === SYSTEM_DATABASE)
      throw new EngineError(ERRORS.forbidden, "the _system database cannot be dropped");
    this.file.transact(() => {
      database.drop();
      this.file.assign(this.databases, name, undefined);
      this.users.forgetGrants(name);
    });
  }

  close(): void {
    this.file.sql.close();
  }

  private dropUnfinishedIndexes(): void {
    const collections = [...this.databases.values()].flatMap((database) => [
      ...database.collections.values(),
    ]);
    const inUse = new Set(collections.flatMap(({ table }) => table.tableNames()));
    const stored = this.file
      .statement("SELECT name FROM sqlite_schema WHERE name GLOB 'index_*'")
      .pluck()
      .all();
    for (const name of stored as string[]) if (!inUse.has(name)) this.file.sql.exec(`DROP TABLE ${name}`);
  }
}

function startFailure({ sql }: DataFile, error: unknown): unknown {
  if (!(error instanceof EngineError) && !isDamage(error)) return error;
  return error instanceof EngineError && error.errorNum === ERRORS.filesystemFull.errorNum
    ? unwritableFolder(sql.name, "the disk is full")
    : damagedFile(sql.name, "its catalogue cannot be read");
}
