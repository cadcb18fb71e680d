import type { CollectionAccess, WriteOutcome } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { isObject, type Value } from "@/engine/core/value";
import type { Write } from "../plan/plan";
import { checkWeight } from "../values/check-weight";
import { compileTerm } from "./compile-term";
import type { Run } from "./run";

/** Makes the current row's write, and tells whether the row goes on. */
export function writeStep(node: Write, run: Run): () => boolean {
  const { frame, counters, budget, usage } = run;
  const [selector, document, fallback] = [node.selector, node.document, node.fallback].map(
    (term) => term && compileTerm(term, run),
  );
  // As in ArangoDB, a row whose write was ignored is dropped only where it would lack its OLD or NEW.
  const keepsIgnoredRows = !usage.reads(node.old) && !usage.reads(node.new);
  return () => {
    const collection = run.data.collection(node.collection, "write");
    const [selected, inserted, content] = [selector?.(), fallback?.(), document!()];
    const isInsert = inserted !== undefined && selected === null;
    checkWeight(isInsert ? inserted : content);
    budget.readClockNext();
    let outcome: WriteOutcome;
    try {
      outcome = isInsert
        ? collection.insert(inserted, node.options)
        : write(collection, node, selected, content);
    } catch (error) {
      if (!node.options.ignoreErrors || !concernsOneDocument(error)) throw error;
      counters.writesIgnored++;
      return keepsIgnoredRows;
    }
    counters.writesExecuted++;
    if (node.old) frame[node.old.id] = outcome.old;
    if (node.new) frame[node.new.id] = outcome.new;
    return true;
  };
}

function write(
  collection: CollectionAccess,
  node: Write,
  selected: Value | undefined,
  content: Value,
): WriteOutcome {
  const { action, options } = node;
  if (action === "insert") return collection.insert(content, options);
  const target = selected === undefined ? content : selected;
  // An UPSERT has just read its document, so the revision to check is the one in the change.
  const revised = node.fallback ? content : target;
  const revision = !options.ignoreRevs && isObject(revised) ? revised._rev : undefined;
  const checked = typeof revision === "string" ? { ...options, expectedRevision: revision } : options;
  if (action === "remove") return collection.remove(keyOf(target), checked);
  if (!isObject(content)) throw new EngineError(ERRORS.documentTypeInvalid);
  return collection[action](keyOf(target), content, checked);
}

function keyOf(target: Value): string {
  if (typeof target !== "string" && !isObject(target)) throw new EngineError(ERRORS.documentTypeInvalid);
  const key = typeof target === "string" ? target : target._key;
  if (typeof key !== "string") throw new EngineError(ERRORS.documentKeyMissing);
  return key.slice(key.indexOf("/") + 1);
}

/** Missing rights and a transaction that is too large end the query whatever its options say. */
function concernsOneDocument(error: unknown): boolean {
  return error instanceof EngineError && error.status < 500 && error.errorNum >= ERRORS.conflict.errorNum;
}
