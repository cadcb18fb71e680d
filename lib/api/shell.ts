import { z } from "zod";
import { countAllCollections } from "@/lib/server/catalogue/collections";
import { readOutline } from "@/lib/server/catalogue/outline";
import { route } from "./support/route";

export type { SessionStatus } from "@/lib/server/session/session";

export const shellRoutes = {
  outline: route(z.object({}), readOutline, { reads: ["structure"], probes: () => ["catalogue"] }),
  counts: route(z.object({}), countAllCollections, { reads: ["structure", "rows"] }),
};
