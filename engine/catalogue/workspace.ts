import type { AccessMode, QueryData } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Scope } from "@/engine/storage/scope";
import type { Collection } from "./collection";
import type { Declared } from "./collection-locks";
import { Documents } from "./documents";
import type { Session } from "./session";

const MODES: AccessMode[] = ["read", "write", "exclusive"];

/** Checks the user's rights to each collection, and keeps the strongest mode of one named twice. */
export function declare(session: Session, wanted: Iterable<readonly [string, AccessMode]>): Declared {
  const declared: Declared = new Map();
  for (const [name, mode] of wanted) {
    const collection = session.collection(name, mode);
    if (MODES.indexOf(mode) >= MODES.indexOf(declared.get(collection) ?? "read"))
      declared.set(collection, mode);
  }
  return declared;
}

/** The documents that one user reaches in one scope. */
export class Workspace implements QueryData {
  private readonly readers = new Map<string, Documents>();
  private readonly writers = new Map<string, Documents>();

  constructor(
    private readonly session: Session,
    private readonly scope: Scope,
    private readonly declared: Declared,
    private readonly allowImplicit = true,
  ) {}

  collection(name: string, mode: AccessMode): Documents {
    const opened = mode === "read" ? this.readers : this.writers;
    let documents = opened.get(name);
    if (!documents) {
      const collection = this.session.collection(name, mode);
      this.requireDeclared(collection, mode);
      opened.set(name, (documents = new Documents(collection, this.scope, mode !== "read")));
    }
    return documents;
  }

  requireDeclared(collection: Collection, mode: AccessMode): void {
    const declared = this.declared.get(collection);
    if (mode === "read" ? declared || this.allowImplicit : declared && declared !== "read") return;
    const { unregisteredCollection } = ERRORS;
    throw new EngineError(
      unregisteredCollection,
      `${unregisteredCollection.message}: ${collection.name} [${mode}]`,
    );
  }
}
