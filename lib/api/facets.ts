import { documentsIn } from "@/lib/domain/wire/topics";
import { scanAttributes, scanSchema } from "@/lib/server/facets/scan-attributes";
import { route } from "./support/route";

export const facetsRoutes = {
  "facets/attributes": route(scanSchema, scanAttributes, {
    // A scan of everything is too dear to repeat after each save.
    reads: ({ collection, all }) => (all ? ["structure"] : ["structure", ...documentsIn(collection)]),
  }),
};
