import { z } from "zod";
import type { SearchState } from "@/lib/domain/search/search-state";
import { documentsIn, rowsIn } from "@/lib/domain/wire/topics";
import { searchSchema, searchVertices } from "@/lib/server/search/search-vertices";
import { makeSearchable, offerFields, readSearched, searchableSchema } from "@/lib/server/search/searchable";
import type { Task } from "./support/respond";
import { progressRoute, route } from "./support/route";

const inCollection = z.object({ collection: z.string() });

export const searchRoutes = {
  // The same search as "search/vertices", in one reply.
  "documents/search": route(
    z.object({ collections: z.array(z.string()).max(200), text: searchSchema.shape.text }),
    async (db, input, signal) => ({ vertices: (await searchVertices(db, input, { signal })).vertices }),
    { reads: ({ collections }) => collections.flatMap(documentsIn) },
  ),
  "search/vertices": progressRoute(searchSchema, (db, input, task: Task<SearchState>) =>
    searchVertices(db, input, task),
  ),
  "search/collection": route(inCollection, (db, { collection }) => readSearched(db, collection), {
    reads: ({ collection }) => ["structure", rowsIn(collection)],
  }),
  "search/fields": route(inCollection, (db, { collection }, signal) => offerFields(db, collection, signal), {
    reads: ({ collection }) => documentsIn(collection),
  }),
  // Not an action, which would hold up every save until the index is built.
  "search/create-index": progressRoute(searchableSchema, makeSearchable, {
    touches: ["structure", "history"],
  }),
};
