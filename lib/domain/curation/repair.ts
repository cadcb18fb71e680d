import { z } from "zod";
import { pathSchema } from "@/lib/domain/changes/change";
import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { pathLabel } from "@/lib/domain/changes/edits";
import { jsonObjectSchema, jsonSchema } from "@/lib/domain/json/json-schemas";

const collection = z.string();
const ends = z.object({ _from: z.string(), _to: z.string() });
const prefixes = ends.partial();
/** `scope` narrows it to the edges with these wrong prefixes. */
const dangling = { collection, scope: prefixes.optional() };
/** `scope` holds the two collections that the edges join. */
const misplaced = { collection, scope: ends };

export const wideningSchema = z.object({ kind: z.literal("widen"), ...misplaced });
export type Widening = z.output<typeof wideningSchema>;

/** Each describes what is wrong rather than which documents are, so running it again does what is left. */
export const dataRepairSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("delete-dangling"), ...dangling }),
  z.object({ kind: z.literal("repoint"), ...dangling, missing: z.string().optional(), target: z.string() }),
  z.object({ kind: z.literal("replace-prefix"), collection, scope: prefixes, prefixes }),
  z.object({ kind: z.literal("create-vertices"), ...dangling, attributes: jsonObjectSchema }),
  z.object({ kind: z.literal("reverse"), ...misplaced }),
  z.object({ kind: z.literal("delete-misplaced"), ...misplaced }),
  z.object({ kind: z.literal("remove-repeats"), collection, sources: z.array(z.string()) }),
  z.object({
    kind: z.literal("set-attribute"),
    collection,
    values: z.array(z.object({ path: pathSchema, value: jsonSchema })).min(1),
  }),
]);
export type DataRepair = z.output<typeof dataRepairSchema>;

export type Repair = DataRepair | Widening;
export type RepairOf<Kind extends Repair["kind"]> = Extract<Repair, { kind: Kind }>;

export const REPAIR_NAMES: Record<Repair["kind"], string> = {
  "delete-dangling": "Delete the edges",
  repoint: "Repoint the edges",
  "replace-prefix": "Replace the prefix",
  "create-vertices": "Create the missing vertices",
  reverse: "Reverse the edges",
  "delete-misplaced": "Delete the edges",
  widen: "Widen the definition",
  "remove-repeats": "Remove the repeats",
  "set-attribute": "Set the missing attribute",
};

export function deletes({ kind }: Repair): boolean {
  return ["delete-dangling", "delete-misplaced", "remove-repeats"].includes(kind);
}

/** What the history calls it. */
export function labelOfRepair(repair: Repair): string {
  const name = repair.collection;
  switch (repair.kind) {
    case "delete-dangling":
      return `Deleted dangling edges from ${name}`;
    case "repoint":
      return `Repointed dangling edges in ${name} to ${repair.target}`;
    case "replace-prefix": {
      const changed = END_ATTRIBUTES.filter((end) => repair.prefixes[end]);
      const pairs = changed.map((end) => `${repair.scope[end]}/ with ${repair.prefixes[end]}/`);
      return `Replaced ${[...new Set(pairs)].join(" and ")} in ${name}`;
    }
    case "create-vertices":
      return `Created the vertices that ${name} was missing`;
    case "reverse":
      return `Reversed misplaced edges in ${name}`;
    case "delete-misplaced":
      return `Deleted misplaced edges from ${name}`;
    case "widen":
      return `Allowed ${name} from ${repair.scope._from} to ${repair.scope._to}`;
    case "remove-repeats":
      return `Removed repeated edges from ${name}`;
    case "set-attribute":
      return `Set the missing ${repair.values.map(({ path }) => pathLabel(path)).join(", ")} in ${name}`;
  }
}
