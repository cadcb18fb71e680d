import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import { ERROR } from "@/lib/domain/failure/database-error";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { sentence } from "@/lib/domain/text/format";
import { quoted } from "../read/row-error";
import type { Details } from "./collection-details";
import { insertProblem, movedReason } from "./sharding-rules";

const SHARD_KEY_CHANGED = 1469;
/** A key that must not be given, a missing smart value, and an edge across a disjoint graph. */
const REFUSED_BY_SHARDING = [1466, 4001, 4010];

export function duplicateKeyReason(document: JsonObject): string {
  return `The key ${quoted(document._key)} is a duplicate: a document has it already.`;
}

export function uniqueValueReason(fields: string, otherKey: string): string {
  return `Document ${quoted(otherKey)} has the same ${fields} already, which must be unique.`;
}

/** Of a document that is known only in part, only problems within its attributes count. */
export function schemaReason(rule: JsonObject, document: JsonObject, isPart = false): string | undefined {
  const problems = schemaProblems(rule, document)
    .filter(({ path }) => !isPart || Object.hasOwn(document, path[0] ?? ""))
    .map(({ path, message }) => `${path.join(".") || "it"} ${message}`);
  return problems.length > 0 ? `It does not fit the schema: ${problems.slice(0, 3).join("; ")}.` : undefined;
}

/** Why the database refused a document, in plainer words than its own. */
export function refusalReason(
  { errorNum, errorMessage = "" }: { errorNum?: number; errorMessage?: string },
  document: JsonObject,
  details: Details,
): string {
  const rule = details.schema?.rule;
  if (errorNum === SHARD_KEY_CHANGED) return movedReason(details);
  const problem = REFUSED_BY_SHARDING.includes(errorNum ?? 0) && insertProblem(details, document);
  if (problem) return problem;
  const [, type, fields, otherKey] =
    /of type (\S+) over '(.*)'; conflicting key: (.*)$/.exec(errorMessage) ?? [];
  if (errorNum === ERROR.uniqueViolation && fields && otherKey) {
    return type === "primary" ? duplicateKeyReason(document) : uniqueValueReason(fields, otherKey);
  }
  return (
    (errorNum === ERROR.schemaViolation && rule && schemaReason(rule, document)) || sentence(errorMessage)
  );
}
