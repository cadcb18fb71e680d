import type { Json } from "@/lib/domain/json/exact-json";
import { canonicalJson } from "@/lib/domain/json/same-json";
import { ENDS, type Target } from "@/lib/domain/transfer/mapping";
import { reject, type Entry } from "../map/row-mapper";
import { parseNumber } from "@/lib/domain/transfer/parse-number";
import { quoted } from "../read/row-error";
import type { Store } from "./store";

const openWith = (entries: Entry[], attribute: string): Entry[] =>
  entries.filter(({ outcome, document }) => !outcome && document[attribute] !== undefined);

/** A table does not say whether 12 is the number or the text, so both are looked for. */
function spellingsOf(value: Json): Json[][] {
  if (typeof value === "number" || typeof value === "bigint") return [[value], [String(value)]];
  const number = typeof value === "string" ? parseNumber(value, ".") : undefined;
  return number !== undefined && String(number) === value ? [[value], [number]] : [[value]];
}

/** Turns the ends that are given by an attribute of their vertex into ids. */
export async function lookUpEnds(store: Store, target: Target, entries: Entry[]): Promise<void> {
  for (const { side, attribute } of ENDS) {
    const { collection, lookUp } = target[side] ?? {};
    if (!collection || !lookUp) continue;
    const open = openWith(entries, attribute);
    const wanted = open.map(({ document }) => spellingsOf(document[attribute]!));
    const found = await store.find(collection, [[lookUp]], wanted.flat());
    for (const [index, entry] of open.entries()) {
      const keys = wanted[index]!.flatMap((values) => found.get(canonicalJson(values)) ?? []);
      const value = `${lookUp} ${quoted(entry.document[attribute])}`;
      entry.dangling ||= keys.length === 0;
      if (keys.length === 0) reject(entry, `Nothing in ${collection} has the ${value}.`);
      else if (keys.length > 1) reject(entry, `Several documents in ${collection} have the ${value}.`);
      else [entry.document[attribute], entry.json] = [`${collection}/${keys[0]}`, undefined];
    }
  }
}
