import { z } from "zod";

export const FORBIDDABLE = ["loops", "repeats", "cycles"] as const;
export const MAX_CARDINALITY = 1_000_000;

const cardinalitySchema = z.strictObject({
  min: z.int().min(0).max(MAX_CARDINALITY).optional(),
  max: z.int().min(1).max(MAX_CARDINALITY).optional(),
});

const pairSchema = z.strictObject({ from: z.string(), to: z.string() });

/** What a definition demands of its edges beyond their ends' collections. */
export const constraintsSchema = z.strictObject({
  /** How many edges start at each vertex of the definition's sources. */
  perSource: cardinalitySchema.optional(),
  /** How many end at each vertex of its targets. */
  perTarget: cardinalitySchema.optional(),
  forbid: z.array(z.enum(FORBIDDABLE)).optional(),
  excludedPairs: z.array(pairSchema).optional(),
});

export type Constraints = z.output<typeof constraintsSchema>;
export type Cardinality = z.output<typeof cardinalitySchema>;
export type Pair = z.output<typeof pairSchema>;
export type Forbiddable = (typeof FORBIDDABLE)[number];

/** `minimum` is the one that Edgewise's own writes may break. */
export type ConstraintKind = "minimum" | "maximum" | Forbiddable | "pair";

/** A cardinality is broken by vertices, any other constraint by edges. */
export function isCardinality(kind: ConstraintKind | undefined): boolean {
  return kind === "minimum" || kind === "maximum";
}

/** The two ends of a definition, by what each is called in a cardinality, an edge and a definition. */
export const SIDES = [
  {
    cardinality: "perSource",
    end: "source",
    attribute: "_from",
    own: "from",
    other: "to",
    direction: "outgoing",
  },
  {
    cardinality: "perTarget",
    end: "target",
    attribute: "_to",
    own: "to",
    other: "from",
    direction: "incoming",
  },
] as const;

export type Side = (typeof SIDES)[number];

/** A definition with its constraints. Outside a graph it has no ends. */
export interface Constrained {
  from: string[];
  to: string[];
  constraints?: Constraints;
}

function tidyCardinality({ min, max }: Cardinality = {}): Cardinality | undefined {
  return min || max ? { ...(min ? { min } : {}), ...(max ? { max } : {}) } : undefined;
}

/** Equal constraints look equal, and none at all are undefined. */
export function tidyConstraints(constraints: Constraints = {}): Constraints | undefined {
  const forbid = FORBIDDABLE.filter((shape) => constraints.forbid?.includes(shape));
  // No collection's name holds a slash.
  const pairs = new Map(constraints.excludedPairs?.map(({ from, to }) => [`${from}/${to}`, { from, to }]));
  const parts = Object.entries({
    perSource: tidyCardinality(constraints.perSource),
    perTarget: tidyCardinality(constraints.perTarget),
    forbid: forbid.length > 0 && forbid,
    excludedPairs: pairs.size > 0 && [...pairs.keys()].sort().map((key) => pairs.get(key)),
  }).filter(([, part]) => part);
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}

/** The constraints that bear on a definition: a pair is forgotten once one of its ends has left. */
export function constraintsOf({ from, to, constraints }: Constrained): Constraints | undefined {
  const excludedPairs = constraints?.excludedPairs?.filter(
    (pair) => from.length === 0 || (from.includes(pair.from) && to.includes(pair.to)),
  );
  return tidyConstraints({ ...constraints, excludedPairs });
}

export function renameInConstraints(
  constraints: Constraints | undefined,
  newNames: Map<string, string>,
): Constraints | undefined {
  const excludedPairs = constraints?.excludedPairs?.map(({ from, to }) => ({
    from: newNames.get(from) ?? from,
    to: newNames.get(to) ?? to,
  }));
  return tidyConstraints({ ...constraints, excludedPairs });
}

export function forbids(constraints: Constraints | undefined, shape: Forbiddable): boolean {
  return constraints?.forbid?.includes(shape) ?? false;
}

export function allowedPairs(definition: Constrained): Pair[] {
  const all = definition.from.flatMap((from) => definition.to.map((to) => ({ from, to })));
  return all.filter((pair) => !excludes(definition.constraints, pair));
}

export function excludes(constraints: Constraints | undefined, { from, to }: Pair): boolean {
  return constraints?.excludedPairs?.some((pair) => pair.from === from && pair.to === to) ?? false;
}
