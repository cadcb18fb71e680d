import type { DatabaseOutline } from "@/lib/domain/catalogue/outline";
import { splitId, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { ENDS, type Target } from "../mapping";
import { attributeOf, withAttribute, withRole, type Role } from "./edit-target";
import type { Preview, PreviewColumn } from "./preview";

export type Known = Pick<DatabaseOutline, "collections" | "graphs">;

const END_WORDS = { from: /\b(from|source|src|origin)\b/, to: /\b(to|target|dst|dest|destination)\b/ };

/** `sourceAirport_ID` as "source airport id". */
export const words = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .toLowerCase();

export function newTarget(collection: string, type: "document" | "edge"): Target {
  return { collection, type, create: true, fields: [], onDuplicate: "error" };
}

/** A legal collection name from a file's. */
export function collectionName(fileName: string): string {
  const stem = fileName
    .replace(/(\.\w+)?(\.gz)?$/i, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "");
  return (
    stem
      .replace(/[^\w-]+/g, "_")
      .replace(/^[^a-z]+|_+$/gi, "")
      .slice(0, 64) || "imported"
  );
}

/** Of "source airport" and "source airport id", the second. A name such as "valid from" is no end. */
export function endColumn<Column extends { name: string }>(
  columns: Column[],
  side: "from" | "to",
): Column | undefined {
  const named = columns.filter(({ name }) => words(name).search(END_WORDS[side]) === 0);
  return (
    named.find(({ name }) => name === `_${side}`) ??
    named.find(({ name }) => /\b(id|key)$/.test(words(name))) ??
    named[0]
  );
}

/** Such as MongoDB's. They become the keys unless another column does. */
export function hasForeignIds(columns: PreviewColumn[]): boolean {
  return columns.some(({ name, holdsIds }) => name === "_id" && !holdsIds);
}

function tableTarget(name: string, { columns, options }: Preview, known: Known): Target {
  const names = columns.map((column) => column.name);
  const [from, to] = [endColumn(columns, "from"), endColumn(columns, "to")];
  const type =
    known.collections.find((each) => each.name === name)?.type ?? (from && to ? "edge" : "document");
  let target = newTarget(name, type);
  const give = (role: Role, column: PreviewColumn | undefined): void => {
    if (column && !names.includes(role))
      target = withAttribute(withRole(target, names, role, column.name), column.name, undefined);
  };
  give(
    "_key",
    columns.find(
      (column) =>
        /^(id|key)$/.test(words(column.name)) &&
        column.couldBeKey &&
        !hasForeignIds(columns) &&
        !SYSTEM_ATTRIBUTES.includes(column.name),
    ),
  );
  give("_from", type === "edge" ? from : undefined);
  give("_to", type === "edge" ? to : undefined);
  // Codes such as 01234 and 90210 are all text, though only some look it.
  for (const column of /sv$/.test(options.format) ? columns : []) {
    const field = column.type === "mixed" && attributeOf(target, column.name);
    if (field) target = withAttribute(target, column.name, { ...field, type: "string" });
  }
  return target;
}

/** A first guess at where a file's rows go. The ends of its edges are left to `withEndCollections`. */
export function suggestTargets(fileName: string, preview: Preview, known: Known): Target[] {
  const name = collectionName(fileName);
  const ids = preview.columns.find((column) => column.name === "_id" && column.holdsIds);
  const isGraph = preview.edgeColumns || known.graphs.some((graph) => graph.name === name);
  // An exported graph: its file is not named after the collection that its first row comes from.
  if (ids && (isGraph || splitId(ids.values[0]!).collection !== name)) {
    return [{ collection: null, create: true, fields: [], onDuplicate: "error" }];
  }
  if (preview.holds === "vertices") return [newTarget(name, "document")];
  if (preview.holds === "edges")
    return [{ ...newTarget(name, "edge"), from: { find: true }, to: { find: true } }];
  if (!preview.edgeColumns) return [tableTarget(name, preview, known)];
  const end = { collection: name, force: true };
  return [newTarget(name, "document"), { ...newTarget(`${name}_edges`, "edge"), from: end, to: end }];
}

/** Guesses which collections an edge's ends are in: by its definition, the other files, or the stored keys. */
export function withEndCollections(
  target: Target,
  preview: Preview,
  incoming: string[],
  known: Known,
): Target {
  if (target.type !== "edge" || target.from) return target;
  const definition = known.graphs
    .flatMap((graph) => graph.edgeDefinitions)
    .find(({ collection }) => collection === target.collection);
  const ends = ENDS.map(({ side }) => {
    const column = endColumn(preview.columns, side);
    if (column?.holdsIds) return [side, {}];
    const candidates = definition?.[side] ?? [...new Set([...incoming, ...(column?.keysIn ?? [])])];
    const named = candidates.find((name) =>
      ` ${words(column?.name ?? "")}`.includes(` ${words(name).replace(/(ie)?s$/, "")}`),
    );
    const only = [definition?.[side] ?? incoming, candidates].find((list) => list.length === 1)?.[0];
    return [side, { collection: named ?? only }];
  });
  return { ...target, ...Object.fromEntries(ends) };
}

/** The graph that has one of these edge collections already, or else the proposed one, or one named after the first. */
export function suggestGraph(targets: Target[], { graphs }: Known, proposed?: string): string {
  const edges = targets.flatMap(({ type, collection }) =>
    type === "edge" && collection ? [collection] : [],
  );
  const graph = graphs.find(({ edgeDefinitions }) =>
    edgeDefinitions.some(({ collection }) => edges.includes(collection)),
  );
  return graph?.name ?? proposed ?? edges[0] ?? "";
}
