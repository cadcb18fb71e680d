import { z } from "zod";
import { idSchema, pathSchema } from "@/lib/domain/changes/change";
import { MAX_MERGED } from "./merge";

const MAX_ATTRIBUTES = 20;

export const likenessSearchSchema = z.object({
  collection: z.string(),
  paths: z
    .array(pathSchema)
    .min(1, "Choose at least one attribute.")
    .max(MAX_ATTRIBUTES, `Choose at most ${MAX_ATTRIBUTES} attributes.`),
});

export type LikenessSearch = z.output<typeof likenessSearchSchema>;

export const groupIdsSchema = z.array(idSchema).min(2).max(MAX_MERGED);

/** Each from the lowest score that it takes. */
export const CONFIDENCES = [
  { name: "Sure", from: 0.95 },
  { name: "Likely", from: 0.75 },
  { name: "Possible", from: 0 },
] as const;

export function confidenceOf(score: number): (typeof CONFIDENCES)[number]["name"] {
  return CONFIDENCES.find(({ from }) => score >= from)!.name;
}

export interface ListedGroup {
  score: number;
  count: number;
  /** As many as one merge takes, each with its values of the chosen attributes. */
  vertices: { id: string; values: string[] }[];
  /** Some of the vertices that at least two of them have an edge with. */
  shared: { id: string; caption: string }[];
}

export interface ListedDuplicates {
  /** How many groups there are; only the surest are listed. */
  total: number;
  groups: ListedGroup[];
}
