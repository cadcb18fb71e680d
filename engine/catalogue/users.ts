import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import type { DataFile } from "@/engine/storage/data-file";
import { type Grant, type Level, WILDCARD } from "./grants";
import { SYSTEM_DATABASE } from "./names";
import { type PasswordHash, verifyPassword } from "./passwords";

export const ROOT = "root";

export interface User {
  name: string;
  password: PasswordHash;
  active: boolean;
  extra: ValueObject;
  grants: Grant[];
}

export class Users {
  private readonly byName: Map<string, User>;

  constructor(private readonly file: DataFile) {
    this.byName = file.records<User>("user");
  }

  all(): User[] {
    return [...this.byName.values()];
  }

  find(name: string): User | undefined {
    return this.byName.get(name);
  }

  get(name: string): User {
    const user = this.find(name);
    if (!user) throw new EngineError(ERRORS.userNotFound);
    return user;
  }

  async authenticate(name: string, password: string): Promise<boolean> {
    const user = this.find(name);
    return (await verifyPassword(password, user?.active ? user.password : undefined)) && user !== undefined;
  }

  create(user: User): void {
    const { name } = user;
    if (
      name === "" ||
      name.startsWith(":role:") ||
      Buffer.byteLength(name) > 256 ||
      /\p{Surrogate}/u.test(name)
    ) {
      throw new EngineError(ERRORS.userInvalidName);
    }
    if (this.byName.has(name)) throw new EngineError(ERRORS.userDuplicate);
    this.save(user);
  }

  change(name: string, changes: Partial<User>): void {
    this.save({ ...this.get(name), ...changes });
  }

  remove(name: string): void {
    this.get(name);
    if (name === ROOT) throw new EngineError(ERRORS.forbidden, "the user 'root' cannot be removed");
    this.file.transact(() => {
      this.file.deleteRecord("user", name);
      this.file.assign(this.byName, name, undefined);
    });
  }

  /** With no level, the grant is cleared; clearing a database's grant also clears those on its collections. */
  setGrant(name: string, { database, collection, level }: Omit<Grant, "level"> & { level?: Level }): void {
    if (collection?.startsWith("_")) {
      throw new EngineError(ERRORS.badParameter, "Cannot set rights for system collections");
    }
    if (database === WILDCARD && (collection ?? WILDCARD) !== WILDCARD) {
      throw new EngineError(ERRORS.badParameter, "Invalid database / collection combination");
    }
    if (
      name === ROOT &&
      database === SYSTEM_DATABASE &&
      (collection ?? WILDCARD) === WILDCARD &&
      level !== "rw"
    ) {
      throw new EngineError(ERRORS.forbidden, "Cannot lower access level of 'root' to _system");
    }
    const grants = this.get(name).grants.filter((grant) =>
      level
        ? grant.database !== database || grant.collection !== collection
        : !covers(grant, database, collection),
    );
    this.change(name, { grants: level ? [...grants, { database, collection, level }] : grants });
  }

  /** So that a later database or collection of the same name does not inherit them. */
  forgetGrants(database: string, collection?: string): void {
    for (const user of this.all()) {
      const grants = user.grants.filter((grant) => !covers(grant, database, collection));
      if (grants.length < user.grants.length) this.save({ ...user, grants });
    }
  }

  private save(user: User): void {
    this.file.transact(() => {
      this.file.putRecord("user", user.name, user);
      this.file.assign(this.byName, user.name, user);
    });
  }
}

function covers(grant: Grant, database: string, collection: string | undefined): boolean {
  return grant.database === database && (collection === undefined || grant.collection === collection);
}
