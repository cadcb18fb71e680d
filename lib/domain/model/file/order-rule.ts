import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";

const LEADING = ["title", "description", "type"];
const TRAILING = ["items", "properties", "required", "additionalProperties"];
const RULES_BY_NAME = ["properties", "patternProperties", "definitions", "dependencies"];
const RULES = ["items", "additionalItems", "additionalProperties", "allOf", "anyOf", "oneOf", "not"];

function orderParts(value: Json): Json {
  if (Array.isArray(value)) return value.map(orderParts);
  return isJsonObject(value) ? orderRule(value) : value;
}

/** The same rule with its keywords in a fixed order. Fields keep theirs, which forms follow. */
export function orderRule(rule: JsonObject): JsonObject {
  const others = Object.keys(rule).filter((keyword) => !TRAILING.includes(keyword));
  const keywords = [...new Set([...LEADING, ...others.sort(), ...TRAILING])];
  const entries = Object.entries(rule)
    .sort(([a], [b]) => keywords.indexOf(a) - keywords.indexOf(b))
    .map(([keyword, value]) => {
      if (!RULES_BY_NAME.includes(keyword) || !isJsonObject(value))
        return [keyword, RULES.includes(keyword) ? orderParts(value) : value];
      return [
        keyword,
        Object.fromEntries(Object.entries(value).map(([name, part]) => [name, orderParts(part)])),
      ];
    });
  return Object.fromEntries(entries);
}
