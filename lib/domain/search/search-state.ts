import type { StoredDocument } from "@/lib/domain/changes/document";

export const MAX_SEARCH_LENGTH = 600;
/** A collection up to this size is read whole even if it has a search index. */
export const ALWAYS_SCANNED = 20_000;
/** How many of an index's matches are ranked. */
export const MAX_CANDIDATES = 1000;

export interface SearchedCollection {
  name: string;
  documents: number;
  /** The fields of its search index; none if it has no such index. */
  searchable: string[];
}

/** A search as far as it has come. */
export interface SearchState {
  /** Best first. */
  vertices: StoredDocument[];
  /** Nothing matches as it was typed, so these are one typo away. */
  isApproximate: boolean;
  collections: SearchedCollection[];
  /** The collections that were searched through their index alone. */
  indexOnly: string[];
  /** One of those had more matches than were ranked. */
  hasUnranked: boolean;
  /** Of the documents that are read one by one. */
  scanned: number;
  toScan: number;
}
