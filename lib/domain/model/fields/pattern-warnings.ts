import { isBeyondAscii } from "@/aql-language/schema/byte-patterns";
import { asDraft4 } from "@/aql-language/schema/draft-4";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";

/** Says why, if a pattern in the rule may not match as its author means it to. */
export function patternWarning(rule: JsonObject): string | undefined {
  const patterns = new Set<string>();
  asDraft4(rule, ({ pattern, patternProperties: named }) => {
    for (const source of [pattern, ...Object.keys(isJsonObject(named as Json) ? (named as JsonObject) : {})])
      if (typeof source === "string" && isBeyondAscii(source)) patterns.add(`“${source}”`);
  });
  if (patterns.size === 0) return undefined;
  return (
    `${[...patterns].join(" and ")} ${patterns.size === 1 ? "goes" : "go"} beyond ASCII. ArangoDB matches bytes, and takes ` +
    "a letter such as é for two or more, so [éè] and é+ do not do what they seem to. Write (é|è) and (é)+ instead."
  );
}
