import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { groupBy } from "@/lib/domain/collections/group-by";
import { getAttribute, setAttribute } from "@/lib/domain/json/exact-json";
import { smartKeyOf, smartKeyProblem } from "@/lib/domain/model/smart-key";
import { reject, type Entry } from "../map/row-mapper";
import { quoted } from "../read/row-error";
import { smartValueOf } from "./sharding-rules";
import { editable, endsAt, keysOf } from "./store";
import type { BatchContext } from "./batch-context";

function ambiguity(collection: string, key: string, [one, other]: string[]): string {
  return `${quoted(key)} could be ${quoted(one)} or ${quoted(other)} in ${collection}. Give the whole key.`;
}

/** Where a file names a SmartGraph's vertex by the key that it had before, points the edge at the smart key. */
export async function resolveSmartEnds(context: BatchContext, entries: Entry[]): Promise<void> {
  const { store, destinations, target } = context;
  for (const attribute of END_ATTRIBUTES) {
    if (target[attribute === "_from" ? "from" : "to"]?.lookUp) continue;
    for (const [collection, ends] of groupBy(endsAt(entries, attribute), (end) => end.collection)) {
      if (!(await destinations.smartAttributeOf(collection))) continue;
      const whole = await store.existing(
        collection,
        ends.map(({ key }) => key).filter((key) => key.includes(":")),
      );
      const open = ends.filter(({ key }) => !whole.has(key));
      const found = await store.smartKeys(
        collection,
        open.map(({ key }) => key),
      );
      for (const { entry, key } of open) {
        const keys = found(key);
        if (keys.length > 1) reject(entry, ambiguity(collection, key, keys));
        else if (keys.length === 1) editable(entry)[attribute] = `${collection}/${keys[0]}`;
        else if (!key.includes(":") && (await destinations.detailsOf(entry.collection)).smart) {
          // Without the vertex there is no value to place the edge by.
          entry.dangling = true;
          reject(entry, `Its ${attribute}, ${collection}/${key}, does not exist, which a SmartGraph needs.`);
        }
      }
    }
  }
}

async function keyVertices(
  { store, target, note }: BatchContext,
  collection: string,
  attribute: string,
  entries: Entry[],
): Promise<void> {
  const stored = await store.existing(
    collection,
    keysOf(entries).filter((key) => key.includes(":")),
  );
  const valueless: Entry[] = [];
  for (const entry of entries) {
    const document = editable(entry);
    const [given, key] = [getAttribute(document, attribute), document._key as string | undefined];
    const value = ["number", "bigint", "boolean"].includes(typeof given) ? String(given) : given;
    if (typeof value !== "string") {
      if (key !== undefined && !stored.has(key)) valueless.push(entry);
      continue;
    }
    if (value !== given) {
      setAttribute(document, attribute, value);
      note(`${attribute} is stored as text, as the SmartGraph is sharded by it.`);
    }
    // A generated key has up to 20 digits.
    const problem = smartKeyProblem(key ?? "0".repeat(20), value);
    if (problem === "longKey") reject(entry, `Its key would be too long with its ${attribute} before it.`);
    else if (problem)
      reject(entry, `${quoted(value)} in ${attribute} cannot begin a key, as it must in this SmartGraph.`);
    else if (key !== undefined && !stored.has(key) && (document._key = smartKeyOf(key, value)) !== key)
      note(`In ${collection}, each key begins with the vertex's ${attribute}, as a SmartGraph needs.`);
  }
  // An update need not repeat the value, as its vertex has one.
  if (target.onDuplicate === "error") return;
  const found = await store.smartKeys(collection, keysOf(valueless));
  for (const entry of valueless) {
    const keys = found(String(entry.document._key));
    if (keys.length > 1) reject(entry, ambiguity(collection, String(entry.document._key), keys));
    else if (keys.length === 1) entry.document._key = keys[0]!;
  }
}

async function keyEdges(
  { store, note }: BatchContext,
  collection: string,
  isEnterprise: boolean,
  entries: Entry[],
): Promise<void> {
  const stored = await store.existing(collection, keysOf(entries));
  for (const entry of entries) {
    const { _key: key, _from, _to } = entry.document;
    if (typeof key !== "string" || stored.has(key)) continue;
    if (isEnterprise) {
      delete editable(entry)._key;
      note(`The edges' keys were left out, as ${collection} is in an EnterpriseGraph, which makes its own.`);
      continue;
    }
    const [from, to] = [_from, _to].map(smartValueOf);
    const [prefix, suffix] = [from ? `${from}:` : "", to ? `:${to}` : ""];
    if (key.startsWith(prefix) && key.slice(prefix.length).endsWith(suffix)) continue;
    const smartKey = (editable(entry)._key = prefix + key + suffix);
    if (keyProblem(smartKey)) reject(entry, "Its key would be too long with its ends' values around it.");
  }
}

/** Gives the rows of one collection the keys that its graph's type demands. A key that is stored stays as it is. */
export async function buildSmartKeys(
  context: BatchContext,
  collection: string,
  entries: Entry[],
): Promise<void> {
  const { type, smart } = await context.destinations.detailsOf(collection);
  if (smart && type === "edge") await keyEdges(context, collection, !smart.attribute, entries);
  else if (smart?.attribute) await keyVertices(context, collection, smart.attribute, entries);
}
