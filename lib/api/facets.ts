import { documentsIn, rowsIn, valuesIn } from "@/lib/domain/wire/topics";
import { facetRequestSchema, readFacet } from "@/lib/server/facets/read-facet";
import { scanAttributes, scanSchema } from "@/lib/server/facets/scan-attributes";
import { route } from "./support/route";

export const facetsRoutes = {
  "facets/attributes": route(scanSchema, scanAttributes, {
    // A scan of everything is too dear to repeat after each save.
    reads: ({ collection, all }) => (all ? ["structure"] : ["structure", ...documentsIn(collection)]),
    slow: true,
  }),
  "facets/counts": route(facetRequestSchema, readFacet, {
    reads: ({ collection, path, filter }) => [
      rowsIn(collection),
      ...[path, ...filter.map((condition) => condition.path)].map(([name]) => valuesIn(collection, name)),
    ],
    slow: true,
  }),
};
