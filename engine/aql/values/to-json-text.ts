import type { Value } from "@/engine/core/value";
import { checkWeight } from "./check-weight";

export function toJsonText(value: Value): string {
  checkWeight(value);
  return serialise(value);
}

function serialise(value: Value): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(serialise).join(",")}]`;
  const members = Object.keys(value).map((name) => `${JSON.stringify(name)}:${serialise(value[name]!)}`);
  return `{${members.join(",")}}`;
}
