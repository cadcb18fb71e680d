import type { IndexModel } from "./model";

// A collection's searchable fields are those of one inverted index, so a model file needs no setting of its own.

export const SEARCH_INDEX = "edgewise_search";
export const SEARCH_ANALYZER = "edgewise_words";

/** A server may put its database's name before that of an analyzer. */
export function usesSearchAnalyzer({ analyzer }: Record<string, unknown>): boolean {
  return typeof analyzer === "string" && analyzer.split("::").at(-1) === SEARCH_ANALYZER;
}

export function isSearchIndex(index: IndexModel): boolean {
  return index.type === "inverted" && index.name === SEARCH_INDEX && usesSearchAnalyzer(index);
}

export function searchableFields(indexes: IndexModel[]): string[] {
  const fields = indexes.find(isSearchIndex)?.fields ?? [];
  return fields.map((field) => (typeof field === "string" ? field : String(field.name)));
}

/** The indexes with just these fields searchable. */
export function withSearchable(indexes: IndexModel[], fields: string[]): IndexModel[] {
  const others = indexes.filter((index) => !isSearchIndex(index));
  if (fields.length === 0) return others;
  const sorted = [...new Set(fields)].sort();
  return [...others, { type: "inverted", name: SEARCH_INDEX, fields: sorted, analyzer: SEARCH_ANALYZER }];
}
