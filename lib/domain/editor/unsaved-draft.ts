import { z } from "zod";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { FIELD_TYPES, type FieldType } from "@/lib/domain/changes/field-value";
import { isJsonObject, stringifyJson } from "@/lib/domain/json/exact-json";
import { jsonObjectSchema } from "@/lib/domain/json/json-schemas";
import type { DocumentDraft } from "./document-draft";

/** A document's form as the browser keeps it. */
export interface UnsavedDraft {
  collection: string;
  /** The revision that the typing began on; left out for a new document. */
  base?: StoredDocument;
  draft: DocumentDraft;
}

export const UNSAVED_DRAFT_VERSION = 1;

const fieldSchema = z.object({
  name: z.string(),
  present: z.boolean(),
  type: z.enum(Object.keys(FIELD_TYPES) as FieldType[]),
  text: z.string(),
});

const draftSchema = z.object({
  system: jsonObjectSchema,
  fields: z.array(fieldSchema),
  json: z.string().optional(),
});

export const unsavedDraftSchema: z.ZodType<UnsavedDraft | null> = z
  .object({
    collection: z.string(),
    base: z
      .custom<StoredDocument>((value) => isJsonObject(value) && typeof value._rev === "string")
      .optional(),
    // Checked as a whole: a save would take a field that was left out as damaged for its removal.
    draft: z.custom<DocumentDraft>((value) => draftSchema.safeParse(value).success),
  })
  .nullable();

const PASSWORD_NAME = /pass(word|wd|phrase)/i;
/** Such a name in JSON, which may itself be the text of a field. */
const PASSWORD_ATTRIBUTE = new RegExp(String.raw`${PASSWORD_NAME.source}[\w -]{0,40}\\*"\s*:`, "i");

/** Whether an attribute, at any depth, is named like a password. */
export function holdsPassword(unsaved: UnsavedDraft): boolean {
  return (
    unsaved.draft.fields.some(({ name }) => PASSWORD_NAME.test(name)) ||
    PASSWORD_ATTRIBUTE.test(stringifyJson(unsaved))
  );
}
