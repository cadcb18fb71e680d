import { z } from "zod";
import { conditionSchema, hasValue, LACKS_VALUE } from "@/lib/domain/filter/condition";
import { formatNumber } from "@/lib/domain/text/format";
import { MAX_DEPTH, MAX_PATHS, MAX_STARTS, MAX_VERTICES } from "./limits";

export const DIRECTIONS = ["outbound", "inbound", "any"] as const;
export const MODES = ["reach", "shortest", "all-shortest", "k-shortest", "all-paths", "common"] as const;

export type Direction = (typeof DIRECTIONS)[number];
export type Mode = (typeof MODES)[number];

function whole(what: string, least: number, most: number): z.ZodNumber {
  const message = `${what} must be a whole number from ${least} to ${formatNumber(most)}.`;
  return z.number(message).int(message).min(least, message).max(most, message);
}

function oneOf<const Values extends readonly string[]>(
  what: string,
  values: Values,
): z.ZodType<Values[number]> {
  return z.enum(values, `${what} must be one of ${values.join(", ")}.`);
}

export const directionSchema = oneOf("The direction", DIRECTIONS);
export const conditionsSchema = z
  .array(
    conditionSchema.refine((condition) => condition.path.length === 0 || hasValue(condition), LACKS_VALUE),
    "A filter in the address is not valid.",
  )
  .max(20, "There can be at most 20 conditions of a kind.");

const fieldsSchema = z.object({
  mode: oneOf("The kind of traversal", MODES),
  starts: z.array(z.string()).max(MAX_STARTS, `A traversal has at most ${MAX_STARTS} starts.`),
  /** The other end of a path, or the vertex with which neighbours are shared. */
  target: z.string(),
  minDepth: whole("The minimum depth", 0, MAX_DEPTH),
  depth: whole("The depth", 0, MAX_DEPTH),
  direction: directionSchema,
  /** Edge collections with a direction of their own. */
  along: z.array(z.tuple([z.string(), oneOf("An edge collection's direction", [...DIRECTIONS, "none"])])),
  vertexFilters: conditionsSchema,
  edgeFilters: conditionsSchema,
  /** A vertex that meets any of these is drawn, but not walked beyond. */
  prune: conditionsSchema,
  /** With `auto`, each vertex is visited once and yet every edge followed is drawn. */
  unique: oneOf("Uniqueness", ["auto", "global", "path", "none"]),
  order: oneOf("The order", ["bfs", "dfs", "weighted"]),
  /** The attribute that holds an edge's weight; empty where all weigh the same. */
  weight: z.string().max(500),
  defaultWeight: z.number("The default weight must be a number.").min(0, "A weight cannot be negative."),
  limit: whole("The limit", 1, MAX_VERTICES),
  paths: whole("The number of paths", 1, MAX_PATHS),
});

export type Traversal = z.output<typeof fieldsSchema>;

export const DEFAULT_TRAVERSAL: Traversal = {
  mode: "reach",
  starts: [],
  target: "",
  minDepth: 0,
  depth: 1,
  direction: "any",
  along: [],
  vertexFilters: [],
  edgeFilters: [],
  prune: [],
  unique: "auto",
  order: "bfs",
  weight: "",
  defaultWeight: 1,
  limit: 1000,
  paths: 10,
};

export function findsPaths({ mode }: Traversal): boolean {
  return mode !== "reach" && mode !== "common";
}

export function usesDepth({ mode }: Traversal): boolean {
  return mode === "reach" || mode === "all-paths";
}

export function usesWeight({ mode, order }: Traversal): boolean {
  return mode === "reach" ? order === "weighted" : mode === "shortest" || mode === "k-shortest";
}

export const traversalSchema = fieldsSchema.superRefine((traversal, context) => {
  const { mode, starts, target, minDepth, depth, unique, order, weight } = traversal;
  const check = (wrong: boolean, field: keyof Traversal, message: string): void => {
    if (wrong) context.addIssue({ code: "custom", path: [field], message });
  };
  check(mode !== "reach" && starts.length === 0, "starts", "Choose the vertex to start from.");
  check(findsPaths(traversal) && starts.length > 1, "starts", "A path has one start.");
  check(mode !== "reach" && !target, "target", "Choose the second vertex.");
  check(
    usesDepth(traversal) && minDepth > depth,
    "minDepth",
    "The minimum depth cannot be more than the depth.",
  );
  check(
    mode === "reach" && unique === "global" && order === "dfs",
    "unique",
    "A depth-first walk cannot visit each vertex only once. Choose breadth-first or weighted.",
  );
  check(
    mode === "reach" && order === "weighted" && !weight,
    "weight",
    "Name the attribute that holds an edge's weight.",
  );
});
