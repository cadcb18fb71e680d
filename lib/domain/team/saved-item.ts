import { z } from "zod";
import { jsonSchema } from "@/lib/domain/json/json-schemas";

/** A sort of thing that can be saved by name. Declare it as a constant. */
export interface SavedKind<Value> {
  /** Such as "view". It is stored, and shown to the user. */
  name: string;
  /** Of the value's format. `schema` must read every version up to this one. */
  version: number;
  schema: z.ZodType<Value>;
}

export interface SavedItem {
  name: string;
  scope: "mine" | "team";
  savedBy: string;
  savedAt: string;
  /** Of a team item: the revision seen. */
  rev?: string;
}

export const savedContentSchema = z.object({ version: z.number(), value: jsonSchema });
export type SavedContent = z.output<typeof savedContentSchema>;

export const itemNameSchema = z.object({
  kind: z.string().min(1).max(40),
  name: z.string().trim().min(1, "Give it a name.").max(120, "A name has at most 120 characters."),
});
export type ItemName = z.output<typeof itemNameSchema>;
