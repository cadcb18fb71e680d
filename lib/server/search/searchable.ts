import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import { checkIndex } from "@/lib/domain/model/check-index";
import { indexFieldOf } from "@/lib/domain/model/indexed-fields/known-fields";
import { searchableFields, withSearchable } from "@/lib/domain/model/search-index";
import type { SearchedCollection } from "@/lib/domain/search/search-state";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { createIndex } from "@/lib/server/catalogue/create-index";
import { readIndexes } from "@/lib/server/modeller/read-live-state";
import { recordModelChange } from "@/lib/server/modeller/record-model-change";

const SAMPLE_SIZE = 1000;
const MAX_OFFERED = 100;

export async function readSearched(db: Connection, name: string): Promise<SearchedCollection> {
  const [documents, indexes] = await Promise.all([countDocuments(db, name), readIndexes(db, name)]);
  return { name, documents, searchable: searchableFields(indexes.map(({ index }) => index)) };
}

/** The attributes that hold text in the first documents, and never a list or object. Names are `suggested`. */
export async function offerFields(
  db: Connection,
  collection: string,
  signal?: AbortSignal,
): Promise<{ fields: string[]; suggested: string[] }> {
  const found = await db.query<string>(
    aql`
      FOR doc IN ${collectionRef(collection)}
        LIMIT ${SAMPLE_SIZE}
        FOR attribute IN ATTRIBUTES(doc, true)
          COLLECT field = attribute AGGREGATE types = UNIQUE(TYPENAME(doc[attribute])), uses = COUNT(1)
          FILTER "string" IN types AND types NONE IN ["array", "object"]
          SORT uses DESC, field
          LIMIT ${MAX_OFFERED}
          RETURN field`,
    { signal },
  );
  const fields = found.filter((name) => indexFieldOf([name]) && !name.includes("["));
  const captions = fields.filter((name) => CAPTION_ATTRIBUTES.includes(name));
  return { fields, suggested: captions.length > 0 ? captions : fields.slice(0, 1) };
}

export const searchableSchema = z.object({
  collection: z.string(),
  fields: z.array(z.string()).min(1, "Tick at least one field.").max(MAX_OFFERED),
});

/** Gives a collection its first search index, as ticking these fields in its model would. */
export async function makeSearchable(
  db: Connection,
  { collection, fields }: z.output<typeof searchableSchema>,
): Promise<void> {
  const index = withSearchable([], fields)[0]!;
  const [problem] = checkIndex(index, []);
  if (problem) refuse("invalid", problem.message);
  if ((await readSearched(db, collection)).searchable.length > 0)
    refuse("conflict", `${collection} has searchable fields already.`, {
      advice: "Change them in its model.",
    });
  const label = `Made ${fields.join(", ")} of ${collection} searchable`;
  await recordModelChange(db, { label, collections: [collection] }, () =>
    db.whileSignedIn(() => createIndex(db, collection, { ...index, inBackground: true })),
  );
}
