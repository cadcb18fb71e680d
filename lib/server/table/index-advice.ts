import { sortsOf } from "@/lib/domain/table/table-order";
import type { TableView } from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { recordModelChange } from "@/lib/server/modeller/record-model-change";

interface Index {
  type: string;
  fields: unknown[];
  sparse?: boolean;
}

const LARGE_COLLECTION = 10_000;
const ORDERED_TYPES = ["primary", "edge", "persistent", "hash", "skiplist"];

/** An index's definition has no way to quote a name, and takes neither `_id` nor `_rev`. */
function isIndexable(path: string[]): boolean {
  return path.every((name) => /^[^.[\]:]+$/.test(name)) && !["_id", "_rev"].includes(path.at(-1) ?? "");
}

/** The fields of the index that would spare this view a scan, unless one of `indexes` does already. */
export function wantedIndex({ filter, ...view }: TableView, indexes: Index[]): string[] | undefined {
  const usable = indexes.filter(({ type }) => ORDERED_TYPES.includes(type));
  const fieldsWith = (...operators: string[]): string[] =>
    filter
      .filter(({ path, is }) => operators.includes(is) && isIndexable(path))
      .map(({ path }) => path.join("."));
  const [equal, ranged] = [fieldsWith("=="), fieldsWith("<", "<=", ">", ">=")];
  const narrowed = usable.some(({ type, fields }) =>
    type === "edge"
      ? fields.some((field) => equal.includes(String(field)))
      : [...equal, ...ranged].includes(String(fields[0])),
  );
  if (narrowed || filter.some(({ path, is }) => path[0] === "_id" && is === "==")) return undefined;
  const { attributes, keyDescending } = sortsOf(view);
  // An index is read in one direction.
  const served = attributes.every(
    ({ sort, descending }) => isIndexable([sort]) && descending === keyDescending,
  );
  const sorted = served ? attributes.map(({ sort }) => sort) : [];
  const order = sorted.length > 0 || equal.length > 0 ? sorted : ranged.slice(0, 1);
  // The key comes last, as it breaks the ties of every order.
  const wanted = [...new Set([...equal, ...order, "_key"])];
  const exists = usable.some(
    ({ fields, sparse }) => !sparse && wanted.every((field, place) => fields[place] === field),
  );
  return exists || wanted.length === 1 ? undefined : wanted;
}

/** Null where the collection is small, or no index would help. */
export async function adviseIndex(db: Connection, view: TableView): Promise<string[] | null> {
  if ((await countDocuments(db, view.collection)) < LARGE_COLLECTION) return null;
  const { indexes } = await db.request<{ indexes: Index[] }>("GET", "/_api/index", {
    search: { collection: view.collection },
  });
  return wantedIndex(view, indexes) ?? null;
}

/** Resolves to whether one was still needed. */
export async function createAdvisedIndex(db: Connection, view: TableView): Promise<boolean> {
  const fields = await adviseIndex(db, view);
  if (!fields) return false;
  const label = `Created an index of ${view.collection} on ${fields.join(", ")}`;
  await recordModelChange(db, { label, collections: [view.collection] }, () =>
    db.request("POST", "/_api/index", {
      search: { collection: view.collection },
      body: { type: "persistent", fields, inBackground: true },
    }),
  );
  return true;
}
