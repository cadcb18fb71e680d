import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import { ERROR } from "@/lib/domain/failure/database-error";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { sentence } from "@/lib/domain/text/format";
import { quoted } from "../read/row-error";

export function duplicateKeyReason(document: JsonObject): string {
  return `The key ${quoted(document._key)} is a duplicate: a document has it already.`;
}

export function uniqueValueReason(fields: string, otherKey: string): string {
  return `Document ${quoted(otherKey)} has the same ${fields} already, which must be unique.`;
}

export function schemaReason(rule: JsonObject, document: JsonObject): string | undefined {
  const problems = schemaProblems(rule, document).map(
    ({ path, message }) => `${path.join(".") || "it"} ${message}`,
  );
  return problems.length > 0 ? `It does not fit the schema: ${problems.slice(0, 3).join("; ")}.` : undefined;
}

/** Why the database refused a document, in plainer words than its own. */
export function refusalReason(
  { errorNum, errorMessage = "" }: { errorNum?: number; errorMessage?: string },
  document: JsonObject,
  rule: JsonObject | undefined,
): string {
  const [, type, fields, otherKey] =
    /of type (\S+) over '(.*)'; conflicting key: (.*)$/.exec(errorMessage) ?? [];
  if (errorNum === ERROR.uniqueViolation && fields && otherKey) {
    return type === "primary" ? duplicateKeyReason(document) : uniqueValueReason(fields, otherKey);
  }
  return (
    (errorNum === ERROR.schemaViolation && rule && schemaReason(rule, document)) || sentence(errorMessage)
  );
}
