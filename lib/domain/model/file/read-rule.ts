import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import { checkRule } from "../fields/check-rule";
import { parseModelJson } from "./parse-model-json";

/** A collection's rule from its JSON, or a refusal with the line of the first fault. */
export function readRule(text: string): JsonObject {
  const { value, refuseAt } = parseModelJson(text);
  if (!isJsonObject(value)) refuse("invalid", 'A rule must be an object, such as { "type": "object" }.');
  if (isJsonObject(value.rule))
    refuseAt({ path: ["rule"], message: "Give only the rule itself here, without its level and message." });
  const [fault] = checkRule(value);
  if (fault) refuseAt(fault);
  return value;
}
