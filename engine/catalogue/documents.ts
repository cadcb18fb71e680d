import type { CollectionAccess, WriteOptions, WriteOutcome } from "@/engine/core/data-access";
import { EngineError, resultOrError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { hasLargeNumbers, stringifyJson } from "@/engine/core/json";
import {
  getAttribute,
  isObject,
  setAttribute,
  type StoredDocument,
  type Value,
  type ValueObject,
} from "@/engine/core/value";
import { nextRevision } from "@/engine/storage/next-revision";
import { type Row, rowOf, type WritableRows } from "@/engine/storage/rows";
import type { Scope } from "@/engine/storage/scope";
import type { Collection } from "./collection";
import type { WriteKind } from "./computed-values";
import { DocumentReader } from "./document-reader";
import { generateKey, trackKey } from "./key-generator";
import { mergePatch } from "./merge-patch";
import { isDocumentId, isKey, SYSTEM_ATTRIBUTES } from "./names";
import { uniqueViolation } from "./orderings";
import { checkSmartChange, smartKey } from "./smart-keys";

const MAX_DOCUMENT_CHARACTERS = 64 * 2 ** 20;

/** The document is not at the revision that the client expected. */
export class RevisionConflict extends EngineError {
  constructor({ _id, _key, _rev }: StoredDocument) {
    super(ERRORS.conflict, "conflict, _rev values do not match", { _id, _key, _rev });
  }
}

/** Every write to a document passes through here, whether from a route, a query or an import. */
export class Documents extends DocumentReader implements CollectionAccess {
  private readonly target: WritableRows | undefined;

  constructor(
    collection: Collection,
    private readonly scope: Scope,
    writable: boolean,
  ) {
    const target = writable ? scope.write(collection.table) : undefined;
    super(collection, target?.rows ?? scope.read(collection.table));
    this.target = target;
  }

  insert(input: Value, options: WriteOptions): WriteOutcome {
    const mode = options.overwriteMode ?? "conflict";
    if (mode !== "conflict" && isObject(input) && isKey(input._key) && this.has(input._key)) {
      return mode === "ignore"
        ? { old: this.get(input._key)!, new: null }
        : this[mode](input._key, input, options);
    }
    const row = this.newRow(input, options);
    if (this.has(row.document._key)) throw keyTaken(row);
    this.writable(options).write(row.document._key, undefined, row);
    return { old: null, new: row.document };
  }

  /** The same as inserting one after the other, but faster. A refused document has its error in its place. */
  insertAll(inputs: Value[], options: WriteOptions): (WriteOutcome | EngineError)[] {
    const { addAll } = this.writable(options);
    if (!addAll || (options.overwriteMode ?? "conflict") !== "conflict")
      return inputs.map((input) => resultOrError(() => this.insert(input, options)));
    const rows = inputs.map((input) => resultOrError(() => this.newRow(input, options)));
    const added = addAll(rows.filter((row): row is Row => !(row instanceof EngineError)));
    let at = 0;
    return rows.map((row) => {
      if (row instanceof EngineError) return row;
      return added[at++] ? { old: null, new: row.document } : keyTaken(row);
    });
  }

  update(key: string, patch: ValueObject, options: WriteOptions): WriteOutcome {
    return this.change("update", key, patch, options, (old) => mergePatch(old, patch, options));
  }

  replace(key: string, document: ValueObject, options: WriteOptions): WriteOutcome {
    return this.change("replace", key, document, options, () => document);
  }

  remove(key: string, options: WriteOptions): WriteOutcome {
    const old = this.current(key, options);
    this.writable(options).write(key, old, undefined);
    return { old: old.document, new: null };
  }

  truncate(): void {
    this.writable({}).truncate();
  }

  private newRow(input: Value, options: WriteOptions): Row {
    if (!isObject(input)) throw new EngineError(ERRORS.documentTypeInvalid);
    const given = this.assemble(this.keyFor(input, options), revisionFor(input, options), input);
    const document = this.withComputedValues(given, "insert", options);
    if (isValidated(options)) this.collection.validate?.(document, undefined);
    return rowFor(document);
  }

  private change(
    write: WriteKind,
    key: string,
    input: ValueObject,
    options: WriteOptions,
    contentFrom: (old: StoredDocument) => ValueObject,
  ): WriteOutcome {
    const old = this.current(key, options);
    if (isOutdated(input, old.document, options.versionAttribute))
      return { old: old.document, new: old.document };
    const given = this.assemble(key, revisionFor(input, options), contentFrom(old.document));
    const document = this.withComputedValues(given, write, options);
    const { record, validate } = this.collection;
    if (record.sharding?.isSmart) checkSmartChange(record, old.document, document);
    if (isValidated(options)) validate?.(document, old.document);
    const row = rowFor(document);
    this.writable(options).write(key, old, row);
    return { old: old.document, new: row.document };
  }

  private current(key: string, { expectedRevision }: WriteOptions): Row {
    const body = this.rows.get(key);
    if (body === undefined) throw new EngineError(ERRORS.documentNotFound);
    const document = this.parse(body);
    if (expectedRevision !== undefined && expectedRevision !== document._rev)
      throw new RevisionConflict(document);
    return { body, document };
  }

  private keyFor(input: ValueObject, { isRestore }: WriteOptions): string {
    const { record, table } = this.collection;
    const given = input._key;
    if (given !== undefined) {
      if (typeof given === "string" && !record.keyOptions.allowUserKeys && !isRestore)
        throw new EngineError(ERRORS.documentKeyUnexpected);
      if (!isKey(given)) throw new EngineError(ERRORS.documentKeyBad);
      trackKey(record.keyOptions, table, given);
    }
    // An EnterpriseGraph's edges take no given key, other than the one they had.
    if (isRestore && given !== undefined && record.type === "edge" && !record.sharding?.smartGraphAttribute)
      return given;
    if (!record.sharding?.isSmart) return given ?? generateKey(record.keyOptions, table);
    const key = smartKey(record, input, given, () => generateKey(record.keyOptions, table));
    if (!isKey(key)) throw new EngineError(ERRORS.documentKeyBad);
    return key;
  }

  private assemble(_key: string, _rev: string, content: ValueObject): StoredDocument {
    const _id = this.idPrefix + _key;
    let document: StoredDocument;
    if (this.collection.edgeOrderings) {
      const { _from, _to } = content;
      if (!isDocumentId(_from) || !isDocumentId(_to)) throw new EngineError(ERRORS.invalidEdgeAttribute);
      document = { _key, _id, _from, _to, _rev };
    } else {
      document = { _key, _id, _rev };
    }
    for (const name in content)
      if (!SYSTEM_ATTRIBUTES.has(name)) setAttribute(document, name, content[name]!);
    return document;
  }

  private withComputedValues(
    document: StoredDocument,
    write: WriteKind,
    options: WriteOptions,
  ): StoredDocument {
    const { compute } = this.collection;
    return compute && !options.isRestore ? compute(document, write) : document;
  }

  private writable({ waitForSync }: WriteOptions): WritableRows {
    if (!this.target) throw new EngineError(ERRORS.unregisteredCollection);
    if (waitForSync || this.collection.record.waitForSync) this.scope.requireDurability();
    return this.target;
  }
}

function isValidated({ skipValidation, isRestore }: WriteOptions): boolean {
  return !skipValidation && !isRestore;
}

function revisionFor({ _rev }: ValueObject, { isRestore }: WriteOptions): string {
  if (!isRestore || typeof _rev !== "string") return nextRevision();
  if (!/^[\w-]{1,11}$/.test(_rev)) throw new EngineError(ERRORS.badParameter, "illegal document revision");
  return _rev;
}

function rowFor(document: StoredDocument): Row {
  const reread = hasLargeNumbers(document);
  const body = stringifyJson(document);
  if (body.length > MAX_DOCUMENT_CHARACTERS) {
    throw new EngineError(ERRORS.documentTooLarge, "document too large: the limit is 64 MiB");
  }
  // A large double reads back as the integer that its text spells, and indexes must hold what is read back.
  return reread ? rowOf(body) : { body, document };
}

function keyTaken({ document }: Row): EngineError {
  return uniqueViolation("primary", "primary", ["_key"], document._key);
}

function isOutdated(input: ValueObject, old: StoredDocument, versionAttribute: string | undefined): boolean {
  if (!versionAttribute) return false;
  const [offered, stored] = [input, old].map((document) => {
    const version = getAttribute(document, versionAttribute);
    if (typeof version === "number" && version >= 0) return Math.floor(version);
    return typeof version === "bigint" && version >= 0 ? version : undefined;
  });
  return offered !== undefined && stored !== undefined && offered <= stored;
}
