import { z } from "zod";
import { patternSearchSchema, type SearchProgress } from "@/lib/domain/patterns/answer";
import { documentsIn } from "@/lib/domain/wire/topics";
import { findMatches } from "@/lib/server/patterns/find-matches";
import { suggestValues, valueSearchSchema } from "@/lib/server/patterns/suggest-values";
import { listTeamPatterns } from "@/lib/server/patterns/team-patterns";
import type { Task } from "./support/respond";
import { progressRoute, route } from "./support/route";

export const patternsRoutes = {
  "patterns/find": progressRoute(patternSearchSchema, (db, search, task: Task<SearchProgress>) =>
    findMatches(db, search, task),
  ),
  "patterns/values": route(valueSearchSchema, suggestValues, {
    reads: ({ collections }) => collections.flatMap(documentsIn),
    probes: () => [],
  }),
  "patterns/saved": route(z.object({}), listTeamPatterns, {
    reads: ["saved-items", "structure"],
  }),
};
