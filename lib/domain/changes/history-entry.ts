import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { TeamDocument } from "@/lib/domain/team/format";
import type { StoredDocument } from "./document";

export interface Counts {
  created: number;
  edited: number;
  deleted: number;
}

export interface DefinitionChange {
  before: EdgeDefinition;
  after: EdgeDefinition;
  /** Those that share the definition, each with the vertex collections that the change brought into it. */
  graphs: { name: string; gained: string[] }[];
}

/** One piece of work, in edgewise_history. Keys sort by time. */
export interface HistoryEntry extends TeamDocument {
  at: string;
  user: string;
  /** Only an entry of the kind `changes` has its documents recorded. It and a `definition` can be reverted. */
  kind: "changes" | "import" | "query" | "definition" | "model";
  label?: string;
  /** A query's text, or an import's outcome. */
  detail?: string;
  collections: string[];
  counts: Counts;
  /** The first document changed, to name the entry by. */
  first?: { id: string; caption: string; attributes: string[] };
  proposedBy?: string;
  /** The key of the entry, or of the one record, that this one undoes. */
  reverts?: string;
  definition?: DefinitionChange;
  /** A migration's documents, which go back only together with the model. */
  migration?: true;
  /** Of a change to the model: the graphs that it concerns. */
  graphs?: string[];
  /** The user did not change the model, but found it so. */
  found?: true;
  /** Of work in batches, until its last is done: what it takes to carry on. */
  unfinished?: { kind: "repair" | "merge"; input: unknown };
}

/** One document's part in an entry, in edgewise_changes. Its key is the entry's, followed by its number. */
export interface ChangeRecord extends TeamDocument {
  entry: string;
  at: string;
  document: string;
  before: StoredDocument | null;
  after: StoredDocument | null;
  /** The ends of `before` that did not exist at the time. */
  missingEnds?: string[];
  /** How many dangling edges led to this vertex before it was created. */
  adopted?: number;
  /** `before` failed the schema at the time. */
  wasInvalid?: boolean;
}

export const NO_COUNTS: Counts = { created: 0, edited: 0, deleted: 0 };

export function totalOf({ created, edited, deleted }: Counts): number {
  return created + edited + deleted;
}

export function withCounted(counts: Counts, written: Pick<ChangeRecord, "before" | "after">[]): Counts {
  const sum = { ...counts };
  for (const { before, after } of written) sum[before ? (after ? "edited" : "deleted") : "created"]++;
  return sum;
}

/** Keys hold digits of a fixed width, which sort alike as bytes in an index and as text in AQL. */
export function keyPrefixAt(time: number): string {
  return `t${String(time).padStart(14, "0")}`;
}

export function timeKey(): string {
  const random = crypto.getRandomValues(new Uint32Array(1)).join("");
  return keyPrefixAt(Date.now()) + random.padStart(10, "0");
}

export const MAX_RECORD_NUMBER = 999_999_999;

export function recordKey(entry: string, number: number): string {
  return entry + String(number).padStart(9, "0");
}
