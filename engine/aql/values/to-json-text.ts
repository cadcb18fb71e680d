import { stringifyJson } from "@/engine/core/json";
import type { Value } from "@/engine/core/value";
import { checkWeight } from "./check-weight";

export function toJsonText(value: Value): string {
  checkWeight(value);
  return stringifyJson(value);
}
