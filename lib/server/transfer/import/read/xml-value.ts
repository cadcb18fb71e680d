import type { Json } from "@/lib/domain/json/exact-json";
import { VALUE_MARKS } from "@/lib/server/transfer/export/xml-keys";
import { typedValue } from "./convert-cell";
import { declaredValue, type Declared } from "./declared-value";
import type { Note } from "./row";

/** A value of GraphML or GEXF. `mark` is what Edgewise's export wrote before it, if its key's type cannot hold it. */
export function xmlValue(
  text: string,
  mark: string | undefined,
  declared: Declared,
  note: Note,
): Json | undefined {
  if (mark === VALUE_MARKS.json) return typedValue(text, "json", declared.name, ".");
  if (mark === VALUE_MARKS.escaped) return typedValue(`"${text}"`, "json", declared.name, ".");
  return declaredValue(text, declared, note);
}
