import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { formOf, LIMITS } from "./field-form";
import { FIELD_TYPE_LABELS, keywordsBeyondForm } from "./field-type";

/** What a rule asks for beyond its type and null: ["length 2 to 40"] */
export function ruleDetails(rule: JsonObject): string[] {
  const { type, least, most, pattern, choices, allowsOthers } = formOf(rule);
  const range = least && most ? `${least} to ${most}` : least ? `from ${least}` : most && `up to ${most}`;
  const limited = LIMITS[type]?.of;
  const beyond = keywordsBeyondForm(rule);
  const parts = [
    type === "date" && rule.pattern === undefined && "any text passes as a date, as it has no pattern",
    range && (limited === "value" ? range : `${limited} ${range}`),
    pattern && `matches ${pattern}`,
    choices && `one of ${choices.split("\n").join(", ")}`,
    rule.default !== undefined && `default ${stringifyJson(rule.default)}`,
    !allowsOthers && "no other fields",
    beyond.length > 0 && `in JSON: ${beyond.join(", ")}`,
  ];
  return parts.flatMap((part) => part || []);
}

/** "Text · not null · length 2 to 40" */
export function summariseRule(rule: JsonObject): string {
  const { type, notNull } = formOf(rule);
  return [FIELD_TYPE_LABELS[type], ...(notNull ? ["not null"] : []), ...ruleDetails(rule)].join(" · ");
}
