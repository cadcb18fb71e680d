import { parseDocumentSchema, validatorFor } from "@/engine/catalogue/document-schema";
import type { CollectionInfo } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { SERVER_VERSION } from "@/engine/core/server-version";
import { isObject, type StoredDocument, type Value, type ValueObject } from "@/engine/core/value";
import { withinTime } from "@/engine/core/within-time";
import { checkWeight } from "../values/check-weight";
import { toJsonText } from "../values/to-json-text";
import { expectObject, expectString, wrongTypeError, type Argument } from "./arguments";
import type { FunctionContext, FunctionTable } from "./function-context";
import { checkTextLength } from "./limits";
import { WRONG_TYPE } from "./rejection";

const REVISION = /^[-\w]{1,11}$/;
const REVISION_DIGITS = "-_ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

/** A query usually checks every row against one schema, and compiling that is slow. */
const checks = new WeakMap<ValueObject, (document: StoredDocument) => void>();

/** With no collection given, only a whole id finds a document. */
function findDocument(collection: string | undefined, idOrKey: Value, context: FunctionContext): Value {
  if (typeof idOrKey !== "string") return null;
  const slash = idOrKey.indexOf("/");
  const name = slash < 0 ? collection : idOrKey.slice(0, slash);
  if (name === undefined || name !== (collection ?? name) || !context.catalogue.collection(name)) return null;
  const id = slash < 0 ? `${name}/${idOrKey}` : idOrKey;
  const known = context.documents.get(id);
  if (known !== undefined) return known;
  return context.documents.keep(
    id,
    context.data.collection(name, "read").get(idOrKey.slice(slash + 1)) ?? null,
  );
}

function findDocuments(args: Value[], context: FunctionContext): Value {
  const collection = args.length === 2 ? expectString(args[0]) : undefined;
  const wanted = args.at(-1)!;
  if (!Array.isArray(wanted)) return findDocument(collection, wanted, context);
  let weight = 0;
  return wanted.flatMap((idOrKey) => {
    context.checkTime();
    const document = findDocument(collection, idOrKey, context);
    if (document === null) return [];
    checkTextLength((weight += checkWeight(document)), context);
    return [document];
  });
}

function knownCollection(value: Argument, context: FunctionContext): CollectionInfo {
  const name = expectString(value);
  const collection = context.catalogue.collection(name);
  if (collection) return collection;
  throw new EngineError(ERRORS.collectionNotFound, `${ERRORS.collectionNotFound.message}: ${name}`);
}

/** A revision is the time in milliseconds followed by a 20-bit counter. */
function decodeRevision([value]: Value[]): Value {
  const revision = expectString(value);
  if (!REVISION.test(revision)) throw WRONG_TYPE;
  const number = [...revision].reduce((sum, digit) => sum * 64n + BigInt(REVISION_DIGITS.indexOf(digit)), 0n);
  return { date: new Date(Number(number >> 20n)).toISOString(), count: Number(number & 0xfffffn) };
}

function compileCheck(given: ValueObject): (document: StoredDocument) => void {
  const schema = parseDocumentSchema(given);
  const validator = validatorFor(schema && { ...schema, level: "strict" });
  // Patterns watch their own time. Only these keywords can take much longer than the document is large.
  const stepsPerByte = /"(\$ref|uniqueItems)"/.test(toJsonText(given)) ? Infinity : 1;
  return (document) =>
    withinTime(checkWeight(document) * stepsPerByte, () => validator?.(document, undefined));
}

function validate([value, given = null]: Value[]): Value {
  const document = expectObject(value) as StoredDocument;
  if (given === null) return { valid: true };
  if (!isObject(given)) throw new EngineError(ERRORS.badParameter, "a schema must be an object or null");
  try {
    if (!checks.has(given))
      checks.set(
        given,
        withinTime(Infinity, () => compileCheck(given)),
      );
    checks.get(given)!(document);
    return { valid: true };
  } catch (error) {
    if (!(error instanceof EngineError) || error.errorNum !== ERRORS.validationFailed.errorNum) throw error;
    return { valid: false, errorMessage: error.message };
  }
}

export const DATABASE_FUNCTIONS: FunctionTable = {
  // Attribute names cannot repeat in this engine's objects.
  CHECK_DOCUMENT: ([value]) => isObject(value),
  COLLECTION_COUNT([name], context) {
    if (typeof name !== "string") throw wrongTypeError("COLLECTION_COUNT");
    return context.data.collection(name, "read").count();
  },
  COLLECTIONS: (_, { catalogue }) =>
    catalogue
      .collectionNames()
      .toSorted()
      .map((name) => ({ _id: catalogue.collection(name)!.id, name })),
  CURRENT_DATABASE: (_, context) => context.catalogue.databaseName,
  CURRENT_USER: (_, context) => context.catalogue.userName,
  DECODE_REV: decodeRevision,
  DOCUMENT: findDocuments,
  SCHEMA_GET: ([collection], context) => knownCollection(collection, context).schema,
  SCHEMA_VALIDATE: validate,
  SHARD_ID([collection, shardKeys], context) {
    expectObject(shardKeys);
    return knownCollection(collection, context).name;
  },
  VERSION: () => SERVER_VERSION,
};
