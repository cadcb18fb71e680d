import type { Conflict } from "@/lib/domain/changes/change";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { definitionFor, endProblem } from "@/lib/domain/changes/definitions";
import { END_ATTRIBUTES, endsOf } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import {
  bytesOf,
  isTooDeep,
  MAX_DOCUMENT_BYTES,
  MAX_TRANSACTION_BYTES,
  TOO_DEEP,
  TOO_LARGE,
} from "@/lib/domain/changes/limits";
import { refuse } from "@/lib/domain/failure/failure";
import { getAttribute, type JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { TooLargeError, type Step } from "./plan-changes";
import { readIdentities } from "./read-documents";
import type { WriteScope } from "./write-scope";

function checkKey(
  { name, allowsOwnKeys, smartAttribute, type }: CollectionRules,
  document: JsonObject,
): void {
  const key = document._key;
  const smart = smartAttribute && type === "document" ? getAttribute(document, smartAttribute) : "";
  if (typeof smart !== "string")
    refuse("invalid", `A vertex of a SmartGraph needs text in ${smartAttribute}.`, { field: smartAttribute });
  if (key === undefined) return;
  let problem = keyProblem(key);
  if (!allowsOwnKeys) problem = `${name} generates its keys, and takes no other.`;
  else if (smart && !String(key).startsWith(`${smart}:`))
    problem ??= `In a SmartGraph this key must start with “${smart}:”.`;
  if (problem) refuse("invalid", problem, { field: "_key" });
}

/** Documents that are past a limit already, as other clients may write them, can still be changed in bulk. */
function checkLimits(steps: Step[], restoring: boolean): void {
  let total = 0;
  for (const { before, after } of steps) {
    if (!restoring && isTooDeep(after) && !isTooDeep(before)) refuse("limit", TOO_DEEP);
    const [old, wanted] = [bytesOf(before), bytesOf(after)];
    if (!restoring && wanted > MAX_DOCUMENT_BYTES && old <= MAX_DOCUMENT_BYTES) refuse("limit", TOO_LARGE);
    total += old + wanted;
    if (total > MAX_TRANSACTION_BYTES) throw new TooLargeError();
  }
}

/**
 * Refuses what breaks a rule; the schema is left to the server, which has the last word on it. `restoring` lists
 * the ends that were missing already when the edges now coming back were removed.
 */
export async function checkSteps(
  db: Connection,
  scope: WriteScope,
  steps: Step[],
  restoring: ReadonlySet<string> | undefined,
): Promise<Conflict[]> {
  checkLimits(steps, Boolean(restoring));
  const newEnds: { step: Step; end: string; id: string }[] = [];
  for (const step of steps) {
    const rules = scope.rules.get(step.collection);
    if (!step.after || !rules) continue;
    if (!step.before) checkKey(restoring ? { ...rules, allowsOwnKeys: true } : rules, step.after);
    for (const end of END_ATTRIBUTES) {
      const id = step.after[end];
      if (step.before && id === step.before[end]) continue;
      if (rules.type === "edge") {
        const problem = endProblem(restoring ? undefined : definitionFor(scope.graphs, rules.name), end, id);
        if (problem) refuse("invalid", problem, { field: end });
        newEnds.push({ step, end, id: String(id) });
      } else if (id !== undefined) {
        refuse("invalid", `Only edges have ${end}, and ${rules.name} is not an edge collection.`, {
          field: end,
        });
      }
    }
  }
  const planned = new Map(steps.map(({ id, after }) => [id, after]));
  const stored = await readIdentities(
    db,
    newEnds.map(({ id }) => id).filter((id) => !planned.has(id)),
  );
  return newEnds
    .filter(({ id }) => !planned.get(id) && !stored.has(id) && !restoring?.has(id))
    .map(({ step, end, id }) => {
      if (!restoring)
        refuse("invalid", `There is no vertex ${id}.`, { advice: "It may have been deleted.", field: end });
      return {
        index: step.index,
        id: step.id ?? "",
        reason: "end-missing",
        current: step.before,
        clashes: [],
      };
    });
}

/** The vertices that are missing at the ends which these steps remove, so that a revert can tell old faults from new. */
export async function findMissingEnds(db: Connection, steps: Step[]): Promise<Set<string>> {
  const present = new Set(steps.map(({ before }) => before?._id));
  const ends = steps.flatMap(({ before, after }) =>
    endsOf(before).filter((id, side) => id !== endsOf(after)[side] && !present.has(id)),
  );
  const stored = await readIdentities(db, ends);
  return new Set(ends.filter((id) => !stored.has(id)));
}
