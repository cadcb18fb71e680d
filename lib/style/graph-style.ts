import { z } from "zod";
import { ICON_NAMES } from "./icons";

const colorSchema = z.string().regex(/^#[0-9a-f]{6}$/i);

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
