import type { ValueType } from "../mapping";
import type { Reading } from "../row";
import type { TableProfile } from "./table-profile";

export interface PreviewColumn {
  name: string;
  /** What its values are read as. */
  type: Exclude<ValueType, "auto"> | "mixed";
  /** Its first values, one for each row shown. */
  values: string[];
  /** Whether each sampled row has a value of its own that is a legal key. */
  couldBeKey: boolean;
  /** Whether its values name their collection. */
  holdsIds: boolean;
  /** Of an edge's end: the stored collections that have its first values as keys. */
  keysIn?: string[];
}

/** A way to spread rows over collections. Without an attribute, it goes by the rows' own labels. */
export interface LabelChoice {
  attribute?: string;
  /** Those of the sampled rows. */
  labels: string[];
}

/** A kind of edge: its label and those of its ends, under each of their `LabelChoice`s. Empty text is no label. */
export type LabelLink = Record<"from" | "edge" | "to", string[]>;

export interface Preview extends Pick<Reading, "options" | "sheets" | "holds"> {
  columns: PreviewColumn[];
  /** In a file that tells vertices from edges, `columns` are the vertices'. */
  edgeColumns?: PreviewColumn[];
  /** Of a file that tells vertices from edges. */
  labels?: Record<"document" | "edge", LabelChoice[]>;
  labelLinks?: LabelLink[];
  /** Of a file that does not. */
  profile?: TableProfile;
  /** The first rows that cannot be read. */
  faults: { line: number; reason: string }[];
  notes: string[];
}
