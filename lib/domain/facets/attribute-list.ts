import type { FieldType } from "@/lib/domain/changes/field-value";
import { pathLabel } from "@/lib/domain/changes/edits";

/** How many documents are read for a list of attributes, unless all are asked for. */
export const SCANNED_AT_FIRST = 100_000;
export const MAX_LISTED_ATTRIBUTES = 1000;
export const MAX_LISTED_DEPTH = 6;

export interface FoundAttribute {
  path: string[];
  /** The commonest, apart from null. */
  type: FieldType;
  /** The documents that have it, of those read. */
  count: number;
}

/** What a scan of one collection found, the commonest first. */
export interface AttributeScan {
  attributes: FoundAttribute[];
  scanned: number;
  total: number;
  /** The documents that were read have more attributes, or deeper ones, than are listed. */
  truncated: boolean;
}

export interface ListedAttribute extends FoundAttribute {
  /** As a user types it: its own name, or `outer.inner`. */
  name: string;
}

/** One entry for each path, where it first occurs. Each has the type and count of its commonest occurrence. */
export function listAttributes(found: FoundAttribute[]): ListedAttribute[] {
  const byLabel = new Map<string, FoundAttribute>();
  for (const attribute of found) {
    const label = pathLabel(attribute.path);
    if (attribute.count > (byLabel.get(label)?.count ?? -1)) byLabel.set(label, attribute);
  }
  return [...byLabel].map(([label, { path, type, count }]) => {
    // A name needs its quotes only where it could be taken for another attribute's.
    const isPlain = path.length === 1 && path[0] !== "" && !byLabel.has(path[0]!);
    return { name: isPlain ? path[0]! : label, path, type, count };
  });
}
