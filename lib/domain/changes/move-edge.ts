import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { deletionOf, type Change } from "./change";
import { contentOf, END_ATTRIBUTES, splitId, type StoredDocument } from "./document";

/** The changes that give an edge other ends. In a SmartGraph or EnterpriseGraph its key depends on them, so it is made anew. */
export function moveEdge(
  graphs: NamedGraph[],
  edge: StoredDocument,
  ends: { _from: string; _to: string },
): Change[] {
  const { collection } = splitId(edge._id);
  const fixed = graphs.some(
    ({ isSmart, edgeDefinitions }) => isSmart && edgeDefinitions.some((one) => one.collection === collection),
  );
  // The new one comes first, so that stopping between the two loses nothing.
  if (fixed)
    return [{ kind: "create", collection, document: { ...contentOf(edge), ...ends } }, deletionOf(edge)];
  const moved = END_ATTRIBUTES.filter((end) => ends[end] !== edge[end]);
  const edits = moved.map((end) => ({ path: [end], from: edge[end], to: ends[end] }));
  return [{ kind: "edit", id: edge._id, rev: edge._rev, edits }];
}
