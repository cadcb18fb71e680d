import { splitId } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import type { Target } from "@/lib/domain/transfer/mapping";
import type { Outcome } from "@/lib/domain/transfer/report";
import type { FileRow, Reading } from "@/lib/domain/transfer/row";
import type { Note } from "../read/row";
import { RowError, UnreadableValue } from "../read/row-error";
import { adoptId } from "./adopt-id";
import { identify } from "./identify";
import { labelCollections } from "./label-collections";
import { keyByNames, keyOfEnds, takesNames, type EndNames } from "./name-keys";
import { reshapeDocument, usesAttribute } from "./reshape-document";
import { tableDocuments } from "./table-documents";

/** A row on its way into a collection. */
export interface Entry {
  row: FileRow;
  collection: string;
  document: JsonObject;
  /** The document as JSON, where the row is that already. Whoever changes the document clears it. */
  json?: string;
  outcome?: Outcome;
  fault?: RowError;
  dangling?: boolean;
  names?: EndNames;
}

export function jsonOf(entry: Entry): string {
  return entry.json ?? stringifyJson(entry.document);
}

export function reject(entry: Entry, reason: string): void {
  entry.outcome = "rejected";
  entry.fault = new RowError(reason);
}

export interface MapperContext {
  /** The attributes that the target's collection is known to have. */
  known: string[];
  /** Whether a collection holds edges. One that is new takes the type of its first row. */
  holdsEdges: (collection: string, rowIsEdge: boolean) => boolean;
  note: Note;
}

function ownCollection(document: JsonObject): string {
  const collection = typeof document._id === "string" && splitId(document._id).collection;
  if (!collection) throw new RowError("The row has no _id that names its collection.", "collection");
  return collection;
}

/** Makes the function that turns a row into an entry, which is rejected already if the row is unfit. */
export function rowMapper(reading: Reading, target: Target, context: MapperContext): (row: FileRow) => Entry {
  const { columns, options } = reading;
  if (!columns && target.merges?.length)
    refuse("invalid", "Attributes can be merged only from a table's columns.");
  const fromCells = columns && tableDocuments(columns, options, target, context.known, context.note);
  const reshape = reshapeDocument(target);
  const byLabel = target.perLabel ? labelCollections(target, context.holdsEdges, context.note) : undefined;
  const isNamed = takesNames(target);
  return (row) => {
    try {
      if (row.fault) throw new RowError(row.fault, row.field);
      for (const [name, reason] of row.badValues ?? [])
        if (usesAttribute(target, name)) throw new UnreadableValue(reason);
      const document = fromCells ? fromCells(row.cells!, row.line) : reshape(row.document!);
      const rowIsEdge = document._from !== undefined && document._to !== undefined;
      const collection =
        byLabel?.(row, document, rowIsEdge || target.type === "edge") ??
        target.collection ??
        ownCollection(document);
      const keyFromId = target.collection === null && document._key === undefined;
      if (keyFromId) document._key = splitId(String(document._id)).key;
      const adopted = !keyFromId && adoptId(document, target, context.note);
      const isEdge = context.holdsEdges(collection, rowIsEdge);
      const names = isNamed ? keyByNames(document, target, isEdge) : undefined;
      const changed = identify(document, target, isEdge) || names || target.keyFromEnds;
      if (isEdge && target.keyFromEnds) document._key ??= keyOfEnds(document);
      const untouched = row.isJson && document === row.document && !changed && !keyFromId && !adopted;
      return { row, collection, document, json: untouched ? row.text : undefined, names };
    } catch (fault) {
      if (!(fault instanceof RowError)) throw fault;
      return { row, collection: target.collection ?? "", document: {}, outcome: "rejected", fault };
    }
  };
}
