import { z } from "zod";
import { conditionSchema } from "@/lib/domain/filter/condition";
import { MEASURE_NAMES } from "../measures/measure-names";
import { ICON_NAMES } from "./icons";

export const colorSchema = z.string().regex(/^#[0-9a-f]{6}$/i, "Write a colour like #3b7ddd.");

export const LINE_STYLES = ["solid", "dashed", "dotted"] as const;

const collectionStyleSchema = z.object({
  collection: z.string(),
  /** The attribute that captions its documents; empty for no caption. */
  caption: z.string().optional(),
  color: colorSchema.optional(),
  icon: z.enum(ICON_NAMES).optional(),
  /** A multiple of the usual diameter or line width. */
  size: z.number().min(0.25).max(4).optional(),
  line: z.enum(LINE_STYLES).optional(),
});

export const collectionStylesSchema = z.array(collectionStyleSchema);

/** What a user has chosen for a collection, over its default look. */
export type CollectionStyle = z.output<typeof collectionStyleSchema>;

const ruleSchema = z.discriminatedUnion("kind", [
  /** Documents that meet the condition get this look. */
  z.object({
    kind: z.literal("when"),
    on: z.enum(["vertices", "edges"]),
    condition: conditionSchema,
    color: colorSchema,
    size: collectionStyleSchema.shape.size,
  }),
  /** Each value gets a colour of its own, or a size in proportion. */
  z.object({
    kind: z.literal("attribute"),
    on: z.enum(["vertices", "edges"]),
    channel: z.enum(["color", "size"]),
    attribute: z.string(),
  }),
  z.object({
    kind: z.literal("measure"),
    channel: z.enum(["color", "size"]),
    measure: z.enum(MEASURE_NAMES),
  }),
]);

export const rulesSchema = z.array(ruleSchema);

/** Rules apply in order, over the collections' styles. */
export type StyleRule = z.output<typeof ruleSchema>;

export const colorScalesSchema = z.array(
  z.object({
    on: z.enum(["vertices", "edges"]),
    attribute: z.string(),
    /** Values, as text, with their colours. */
    colors: z.array(z.tuple([z.string(), colorSchema])).optional(),
    /** Of amounts: the two ends of the ramp. */
    range: z.tuple([z.number(), z.number()]).optional(),
  }),
);

/** The colours that an attribute's values have been given, kept so that they hold whatever is drawn. */
export type ColorScale = z.output<typeof colorScalesSchema>[number];

export const graphStyleSchema = z.object({
  collections: collectionStylesSchema,
  rules: rulesSchema,
  scales: colorScalesSchema.optional(),
});

export type GraphStyle = z.output<typeof graphStyleSchema>;
