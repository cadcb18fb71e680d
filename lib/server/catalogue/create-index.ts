import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { SEARCH_ANALYZER, usesSearchAnalyzer } from "@/lib/domain/model/search-index";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

/** Words without case or accents. They are not stemmed, as a name is searched by its start. */
const WORDS = {
  name: SEARCH_ANALYZER,
  type: "text",
  properties: { locale: "en", case: "lower", accent: false, stemming: false, stopwords: [] },
  features: [],
};

/** Also creates the analyzer of a search index where the database lacks it. Both need the right to administer it. */
export async function createIndex(
  db: Connection,
  collection: string,
  index: Record<string, unknown>,
): Promise<void> {
  const isForSearch = usesSearchAnalyzer(index);
  if (isForSearch) {
    const path = apiPath`/_api/analyzer/${SEARCH_ANALYZER}`;
    const existing = await db.request("GET", path).catch(undefinedOn(ERROR.documentNotFound));
    if (!existing) await db.request("POST", "/_api/analyzer", { body: WORDS });
  }
  const body = isForSearch ? { ...index, analyzer: SEARCH_ANALYZER } : index;
  await db.request("POST", "/_api/index", { search: { collection }, body });
}
