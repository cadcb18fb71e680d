import type { AccessMode } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Catalogue } from "./catalogue";
import type { Collection } from "./collection";
import type { Database } from "./database";
import { allows, collectionLevel, databaseLevel, type Grant, type Level } from "./grants";
import { SYSTEM_DATABASE } from "./names";

/** One user in one database. Collections are had only through it, so none is used without a check of rights. */
export class Session {
  constructor(
    readonly catalogue: Catalogue,
    readonly database: Database,
    readonly userName: string,
  ) {}

  get isServerAdministrator(): boolean {
    return this.levelOfDatabase(SYSTEM_DATABASE) === "rw";
  }

  levelOfDatabase(name = this.database.name): Level {
    return databaseLevel(this.grants(), name);
  }

  may(collectionName: string, needed: Level): boolean {
    return allows(collectionLevel(this.grants(), this.database.name, collectionName), needed);
  }

  collection(name: string, mode: AccessMode): Collection {
    const collection = this.database.collection(name);
    if (!this.may(collection.name, "ro")) {
      throw new EngineError(ERRORS.forbidden, `forbidden: no access to collection '${collection.name}'`);
    }
    if (mode !== "read" && !this.may(collection.name, "rw")) {
      throw new EngineError(ERRORS.readOnly, `read only: no write access to collection '${collection.name}'`);
    }
    return collection;
  }

  /** For a change to the collection itself: its name, properties, indexes or existence. */
  administeredCollection(name: string): Collection {
    const collection = this.database.collection(name);
    this.requireDatabaseAdministrator();
    if (this.may(collection.name, "rw")) return collection;
    throw new EngineError(ERRORS.forbidden, `forbidden: no write access to collection '${collection.name}'`);
  }

  readableCollections(): Collection[] {
    return [...this.database.collections.values()].filter(({ name }) => this.may(name, "ro"));
  }

  requireDatabaseAdministrator(): void {
    if (this.levelOfDatabase() === "rw") return;
    throw new EngineError(
      ERRORS.forbidden,
      `forbidden: this needs administrate access to '${this.database.name}'`,
    );
  }

  /** Cursors and transactions answer only to the user and database that opened them. */
  isSame(other: Session): boolean {
    return this.database === other.database && this.userName === other.userName;
  }

  private grants(): Grant[] {
    return this.catalogue.users.find(this.userName)?.grants ?? [];
  }
}
