import { z } from "zod";
import { vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import type { SavedContent, SavedItem, SavedKind } from "@/lib/domain/team/saved-item";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { patternSchema, type Pattern } from "./pattern";

/** Every version of the format must have these, so that an older Edgewise knows which rules it cannot check. */
const usageSchema = z.object({
  graph: z.string(),
  /** Each first vertex that matches is a fault. It counts only in the team's patterns. */
  isHealthRule: z.boolean().default(false),
});

const savedPatternSchema = usageSchema.extend({ pattern: patternSchema });
export type SavedPattern = z.output<typeof savedPatternSchema>;

export const SAVED_PATTERN: SavedKind<SavedPattern> = {
  name: "pattern",
  version: 1,
  schema: savedPatternSchema,
};

export type PatternName = Pick<SavedItem, "name" | "scope">;

export interface ListedPattern extends PatternName {
  graph: string;
  isHealthRule: boolean;
  /** Left out if it is damaged, or of a newer format. */
  pattern?: Pattern;
}

/** Each saved pattern with its graph. One whose graph is gone, as after a renaming, goes by its first collection. */
export function listedPatterns(
  items: (SavedContent & { name: string })[],
  scope: SavedItem["scope"],
  graphs: NamedGraph[],
): ListedPattern[] {
  return items.flatMap(({ name, version, value }) => {
    const usage = usageSchema.safeParse(value).data;
    const pattern =
      version > SAVED_PATTERN.version ? undefined : savedPatternSchema.safeParse(value).data?.pattern;
    const isHealthRule = scope === "team" && usage?.isHealthRule === true;
    const own = graphs.find((graph) => graph.name === usage?.graph);
    const fits = (graph: NamedGraph): boolean =>
      !pattern || vertexCollectionsOf(graph).includes(pattern.nodes[0]!.collections[0]!);
    return (own ? [own] : graphs.filter(fits)).map((graph) => ({
      name,
      scope,
      graph: graph.name,
      pattern,
      isHealthRule,
    }));
  });
}

export function savedPatternAddress(database: string, graph: string, { name, scope }: PatternName): string {
  return graphAddress(database, graph, "patterns", { [scope]: name });
}
