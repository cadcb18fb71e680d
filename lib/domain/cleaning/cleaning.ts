import { z } from "zod";
import type { CellChange } from "@/lib/domain/changes/cell-change";
import { pathSchema, type Change } from "@/lib/domain/changes/change";
import { pathLabel } from "@/lib/domain/changes/edits";
import { previewOf } from "@/lib/domain/json/preview";
import { matchingSchema } from "@/lib/domain/table/table-view";
import { countOf } from "@/lib/domain/text/format";
import { MAX_CLUSTERS, MAX_SPELLINGS } from "./clusters";

export const CASES = {
  title: "Title Case",
  sentence: "Sentence case",
  lower: "lower case",
  upper: "UPPER CASE",
};

const MAX_TYPED = 500;
const MAX_PARTS = 20;

const typed = z.string().max(MAX_TYPED, `A text here has at most ${MAX_TYPED} characters.`);
const paths = z.array(pathSchema).max(MAX_PARTS, `Name at most ${MAX_PARTS} attributes.`);

const cleaningSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("trim"), inner: z.boolean() }),
  z.object({ kind: z.literal("case"), to: z.enum(Object.keys(CASES) as (keyof typeof CASES)[]) }),
  z.object({
    kind: z.literal("replace"),
    find: typed.min(1, "Enter the text to find."),
    replacement: typed,
    matchCase: z.boolean(),
    whole: z.boolean(),
    regex: z.boolean(),
  }),
  /** Without attributes to go `into`, the parts become a list in the value's place. */
  z.object({
    kind: z.literal("split"),
    separator: typed.min(1, "Enter a separator."),
    into: paths,
    keep: z.boolean(),
  }),
  z.object({ kind: z.literal("join"), others: paths, separator: typed, into: pathSchema, keep: z.boolean() }),
  z.object({
    kind: z.literal("unify"),
    clusters: z.array(z.object({ from: z.array(typed).max(MAX_SPELLINGS), to: typed })).max(MAX_CLUSTERS),
  }),
]);
export type Cleaning = z.output<typeof cleaningSchema>;

/** One attribute of the matching documents. */
export const cleaningScopeSchema = matchingSchema.extend({
  path: pathSchema,
  proposing: z.boolean().optional(),
});
export type CleaningScope = z.output<typeof cleaningScopeSchema>;

export const cleaningRequestSchema = cleaningScopeSchema.extend({ cleaning: cleaningSchema });
export type CleaningRequest = z.output<typeof cleaningRequestSchema>;

export interface Examples {
  total: number;
  first: CellChange[];
}

export interface CleaningPreview {
  /** Documents read so far, and all that match. */
  done: number;
  total: number;
  /** How many of them would change. */
  documents: number;
  changed: Examples;
  refused: Examples;
  /** At the end, unless they are too many for one transaction. */
  changes?: Change[];
}

/** What the history calls it. */
export function labelOfCleaning({ path, cleaning }: CleaningRequest): string {
  const name = previewOf(pathLabel(path), 60);
  const quoted = (text: string): string => `“${previewOf(text, 40)}”`;
  switch (cleaning.kind) {
    case "trim":
      return `Trimmed ${name}`;
    case "case":
      return `Changed ${name} to ${CASES[cleaning.to]}`;
    case "replace":
      return `Replaced ${quoted(cleaning.find)} with ${quoted(cleaning.replacement)} in ${name}`;
    case "split":
      return `Split ${name} at ${quoted(cleaning.separator)}`;
    case "join": {
      const joined = previewOf([path, ...cleaning.others].map(pathLabel).join(", "), 100);
      return `Joined ${joined} into ${previewOf(pathLabel(cleaning.into), 60)}`;
    }
    case "unify": {
      const [only, other] = cleaning.clusters;
      return only && !other
        ? `Unified ${name} as ${quoted(only.to)}`
        : `Unified ${countOf(cleaning.clusters.length, "cluster")} of ${name}`;
    }
  }
}
