import { contentOf, END_ATTRIBUTES, omit, type StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, sameValue } from "@/lib/domain/changes/edits";
import { fieldValueOf } from "@/lib/domain/changes/field-value";
import { getAttribute } from "@/lib/domain/json/exact-json";
import { readDraft, withField, type DocumentDraft } from "./document-draft";

export interface DraftOnBase {
  base: StoredDocument;
  draft: DocumentDraft;
}

/**
 * Takes someone else's changes into a form's fields, apart from those that the user has changed. The base keeps its
 * revision and those fields' old values, so that saving still finds a clash.
 */
export function followDocument({ base, draft }: DraftOnBase, latest: StoredDocument): DraftOnBase {
  if (draft.json !== undefined) return { base, draft };
  const { document: typed, problems } = readDraft(draft, []);
  for (const name of Object.keys({ ...contentOf(base), ...contentOf(latest) })) {
    const [from, to] = [getAttribute(base, name), getAttribute(latest, name)];
    const isTouched =
      problems.some(({ field }) => field === name) || !sameValue(getAttribute(typed, name), from);
    if (isTouched || sameValue(from, to)) continue;
    base = applyEdits(base, [{ path: [name], to }]);
    if ((END_ATTRIBUTES as readonly string[]).includes(name))
      draft = {
        ...draft,
        system: to === undefined ? omit(draft.system, [name]) : { ...draft.system, [name]: to },
      };
    else if (to === undefined)
      draft = { ...draft, fields: draft.fields.filter((field) => field.name !== name) };
    else draft = withField(draft, { ...fieldValueOf(to), name, present: true });
  }
  return { base, draft };
}
