import type { Written } from "@/lib/domain/changes/change";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { contentOf } from "@/lib/domain/changes/document";
import { pathLabel } from "@/lib/domain/changes/edits";
import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import { groupBy } from "@/lib/domain/collections/group-by";
import { DatabaseError, ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import type { Step } from "./plan-changes";
import type { WriteScope } from "./write-scope";

type Method = "DELETE" | "PUT" | "POST";
type ItemReply = { error?: false; _id: string; _key: string; _rev: string } | ItemError;
type ItemError = { error: true; errorNum: number; errorMessage: string };

/** The array routes answer 201 or 202 even when items failed, so each item's reply is read. */
export async function writeItems(
  db: Connection,
  method: Method,
  collection: string,
  items: object[],
  explain?: (error: ItemError, index: number) => void,
  search: { skipDocumentValidation?: true; isRestore?: true } = {},
): Promise<Exclude<ItemReply, ItemError>[]> {
  const replies = await db.request<ItemReply[]>(method, apiPath`/_api/document/${collection}`, {
    search: { ignoreRevs: method === "POST" ? undefined : false, ...search },
    body: items,
  });
  return replies.map((reply, index) => {
    if (!reply.error) return reply;
    explain?.(reply, index);
    throw new DatabaseError(
      reply.errorMessage,
      reply.errorNum === ERROR.conflict ? 409 : 400,
      reply.errorNum,
    );
  });
}

function explainRefusal(
  { errorNum, errorMessage }: ItemError,
  step: Step,
  rules: CollectionRules | undefined,
  { alone, restoring }: { alone: boolean; restoring: boolean },
): void {
  const subject = alone || !step.id ? "" : `${step.id}: `;
  if (errorNum === ERROR.schemaViolation && rules?.schema && step.after) {
    const [problem] = schemaProblems(rules.schema.rule, step.after);
    const cause = problem?.path.length ? `${pathLabel(problem.path)} ${problem.message}.` : undefined;
    refuse("invalid", subject + (cause ?? `This does not fit the schema of ${rules.name}.`), {
      advice: rules.schema.message || undefined,
      field: problem?.path[0],
      errorNum,
    });
  }
  if (errorNum === ERROR.mustNotSpecifyKey && !restoring) {
    refuse("invalid", `${subject}${step.collection} is sharded in a way that does not allow this key.`, {
      advice: "Leave the key empty, and the server makes one.",
      field: "_key",
      errorNum,
    });
  }
  if (errorNum === ERROR.uniqueViolation) {
    const [, attributes] = /over '(.*?)'/.exec(errorMessage) ?? [];
    const [, other] = /conflicting key: (.+)$/.exec(errorMessage) ?? [];
    // The key was free when the plan was made, so this is a race that a new plan will see.
    if (attributes === "_key") throw new DatabaseError(errorMessage, 409, ERROR.conflict);
    const holder = other ? `${step.collection}/${other}` : "Another document";
    refuse(
      "conflict",
      `${subject}${holder} already has the same ${attributes ?? "value"}, which must be unique.`,
      {
        field: attributes?.split(/, |\./)[0],
        errorNum,
      },
    );
  }
}

function methodOf({ before, after }: Step): Method {
  if (!after) return "DELETE";
  return before ? "PUT" : "POST";
}

function itemOf({ before, after }: Step): JsonObject {
  return before ? { ...(after && contentOf(after)), _key: before._key, _rev: before._rev } : { ...after };
}

function writtenOf(
  { before, after, adopted }: Step,
  { _id, _key, _rev }: Exclude<ItemReply, ItemError>,
  rules?: CollectionRules,
): Written {
  const wasInvalid = before && rules?.schema && schemaProblems(rules.schema.rule, before).length > 0;
  return {
    id: _id,
    before,
    after: after && { _key, _id, _rev, ...contentOf(after) },
    ...(adopted && { adopted }),
    ...(wasInvalid && { wasInvalid }),
  };
}

/**
 * Collections that take no given key, such as those with custom shard keys, take one back only as `isRestore`.
 * The server then skips the schema, so it is checked here.
 */
async function writeGroup(
  db: Connection,
  method: Method,
  steps: Step[],
  rules: CollectionRules | undefined,
  how: { alone: boolean; restoring: boolean; unchecked: true | undefined },
): ReturnType<typeof writeItems> {
  const explain = (error: ItemError, index: number): void => explainRefusal(error, steps[index]!, rules, how);
  const write = (isRestore?: true): ReturnType<typeof writeItems> =>
    writeItems(db, method, steps[0]!.collection, steps.map(itemOf), explain, {
      skipDocumentValidation: how.unchecked,
      isRestore,
    });
  const bringsBack = how.restoring && method === "POST" && steps.every(({ id }) => id);
  const replies = await (bringsBack
    ? write().catch(undefinedOn(ERROR.mustNotSpecifyKey, ERROR.unexpectedKey))
    : write());
  if (replies) return replies;
  const schema = how.unchecked || rules?.schema?.level === "none" ? undefined : rules?.schema;
  const invalid = steps.findIndex(({ after }) => schema && schemaProblems(schema.rule, after!).length > 0);
  if (invalid >= 0) explain({ error: true, errorNum: ERROR.schemaViolation, errorMessage: "" }, invalid);
  return write(true);
}

/**
 * Deletions go first, as they may free a unique value that another step needs. Only a revert (`restoring`) passes
 * over the schema, and only to bring back what was invalid before.
 */
export async function writeSteps(
  db: Connection,
  scope: WriteScope,
  steps: Step[],
  restoring: boolean,
): Promise<Written[]> {
  const written = new Map<Step, Written>();
  const isUnchecked = ({ wasInvalid, after }: Step): true | undefined =>
    (restoring && wasInvalid && after !== null) || undefined;
  for (const method of ["DELETE", "PUT", "POST"] as const) {
    const due = steps.filter((step) => methodOf(step) === method);
    for (const [collection, all] of groupBy(due, (step) => step.collection)) {
      const rules = scope.rules.get(collection);
      for (const [unchecked, group] of groupBy(all, isUnchecked)) {
        const how = { alone: steps.length === 1, restoring, unchecked };
        const replies = await writeGroup(db, method, group, rules, how);
        for (const [index, reply] of replies.entries())
          written.set(group[index]!, writtenOf(group[index]!, reply, rules));
      }
    }
  }
  return steps.map((step) => written.get(step)!);
}
