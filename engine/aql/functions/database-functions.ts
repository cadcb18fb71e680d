import type { CollectionInfo } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { isObject, type Value } from "@/engine/core/value";
import { checkWeight } from "../values/check-weight";
import { expectObject, expectString, wrongTypeError, type Argument } from "./arguments";
import type { FunctionContext, FunctionTable } from "./function-context";
import { checkTextLength } from "./limits";

/** With no collection given, only a whole id finds a document. */
function findDocument(collection: string | undefined, idOrKey: Value, context: FunctionContext): Value {
  if (typeof idOrKey !== "string") return null;
  const slash = idOrKey.indexOf("/");
  const name = slash < 0 ? collection : idOrKey.slice(0, slash);
  if (name === undefined || name !== (collection ?? name) || !context.catalogue.collection(name)) return null;
  return context.data.collection(name, "read").get(idOrKey.slice(slash + 1)) ?? null;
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

export const DATABASE_FUNCTIONS: FunctionTable = {
  // Attribute names cannot repeat in this engine's objects.
  CHECK_DOCUMENT: ([value]) => isObject(value),
  COLLECTION_COUNT([name], context) {
    if (typeof name !== "string") throw wrongTypeError("COLLECTION_COUNT");
    return context.data.collection(name, "read").count();
  },
  CURRENT_DATABASE: (_, context) => context.catalogue.databaseName,
  CURRENT_USER: (_, context) => context.catalogue.userName,
  DOCUMENT: findDocuments,
  SHARD_ID([collection, shardKeys], context) {
    expectObject(shardKeys);
    return knownCollection(collection, context).name;
  },
};
