import { omit, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { fieldValueOf, parseField, type FieldValue } from "@/lib/domain/changes/field-value";
import { parseTypedJson } from "@/lib/domain/changes/typed-json";
import { isJsonObject, setAttribute, stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import type { OfferedField } from "./form-template";

export interface DraftField extends FieldValue {
  name: string;
  /** False for an attribute that is removed or not set, which differs from null. */
  present: boolean;
}

/** A document as it is being typed. */
export interface DocumentDraft {
  /** `_key`, `_from` and `_to`, where they are set. */
  system: JsonObject;
  fields: DraftField[];
  /** Set while the JSON view is on, when it alone counts. */
  json?: string;
}

export interface DraftProblem {
  /** The attribute; left out where the document as a whole is at fault. */
  field?: string;
  message: string;
}

/** Beyond this many attributes a form is slow and no help. */
const MAX_FORM_FIELDS = 300;
const SHOWN_SYSTEM = ["_key", "_from", "_to"];

export function jsonDraftOf(document: JsonObject): DocumentDraft {
  return { system: {}, fields: [], json: stringifyJson(omit(document, ["_id", "_rev"]), 2) };
}

/** `template` is given where its defaults must not fill in what the document lacks. */
export function draftOf(document: JsonObject, template: OfferedField[] = []): DocumentDraft {
  const attributes = Object.entries(omit(document, SYSTEM_ATTRIBUTES));
  if (attributes.length > MAX_FORM_FIELDS) return jsonDraftOf(document);
  const unset = template.filter(({ name, initial }) => initial && !Object.hasOwn(document, name));
  return {
    system: Object.fromEntries(Object.entries(document).filter(([name]) => SHOWN_SYSTEM.includes(name))),
    fields: [
      ...attributes.map(([name, value]) => ({ name, present: true, ...fieldValueOf(value) })),
      ...unset.map(({ name, type }) => ({ name, type, text: "", present: false })),
    ],
  };
}

/** The form's rows: what the template offers, in its order, and then the draft's other attributes. */
export function rowsOf(draft: DocumentDraft, template: OfferedField[]): DraftField[] {
  const offered = template.map(({ name, type, initial }) => ({
    name,
    type,
    text: "",
    ...initial,
    present: Boolean(initial),
  }));
  return [...new Map([...offered, ...draft.fields].map((field) => [field.name, field])).values()];
}

export function withField(draft: DocumentDraft, field: DraftField): DocumentDraft {
  const index = draft.fields.findIndex(({ name }) => name === field.name);
  return { ...draft, fields: index < 0 ? [...draft.fields, field] : draft.fields.with(index, field) };
}

/** The document that a draft stands for, without whatever `problems` says cannot be read. */
export function readDraft(
  draft: DocumentDraft,
  template: OfferedField[],
): { document: JsonObject; problems: DraftProblem[] } {
  if (draft.json !== undefined) {
    const { value, problem = "A document is a JSON object: it starts with “{”." } = parseTypedJson(
      draft.json,
    );
    return isJsonObject(value)
      ? { document: omit(value, ["_id", "_rev"]), problems: [] }
      : { document: {}, problems: [{ message: problem }] };
  }
  const document = { ...draft.system };
  const problems: DraftProblem[] = [];
  for (const field of rowsOf(draft, template).filter(({ present }) => present)) {
    const { value, problem } = parseField(field);
    if (problem === undefined) setAttribute(document, field.name, value);
    else problems.push({ field: field.name, message: problem });
  }
  return { document, problems };
}
