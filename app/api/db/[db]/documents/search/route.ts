import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { searchVertices } from "@/lib/server/editor/search-vertices";

export const POST = route(
  z.object({
    collections: z.array(z.string()).max(200),
    text: z.string().max(600, "Search for something shorter."),
  }),
  (db, { collections, text }, signal) => searchVertices(db, collections, text, signal),
);
