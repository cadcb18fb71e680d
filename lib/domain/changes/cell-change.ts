import type { Json } from "@/lib/domain/json/exact-json";

/** One line of a preview: what would become of one value, or why nothing can. */
export interface CellChange {
  /** The document's name. */
  document: string;
  attribute: string;
  from?: Json;
  to?: Json;
  problem?: string;
}
