import { Braces, Plus, Sparkles } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Checkbox, Field, Notice, Options, Select } from "@/components/ui";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import {
  indexesFollowing,
  type FieldRename,
  type IndexedRule,
} from "@/lib/domain/model/indexed-fields/field-indexes";
import type { FieldPlace } from "@/lib/domain/model/indexed-fields/field-row";
import { keywordsBeyondForm } from "@/lib/domain/model/fields/field-type";
import { indexFieldsIn } from "@/lib/domain/model/indexed-fields/known-fields";
import { fieldsOf, withKeywords } from "@/lib/domain/model/fields/rule-tree";
import { sortIndexes } from "@/lib/domain/model/indexes";
import { SCHEMA_LEVELS, type Validation } from "@/lib/domain/model/model";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { searchableFields, withSearchable } from "@/lib/domain/model/search-index";
import { useDraft } from "../draft/draft-context";
import { CommittedInput } from "../fields/committed-input";
import { FieldDialog } from "../fields/field-dialog";
import { FieldTable } from "../fields/field-table";
import { RuleJsonDialog } from "../fields/rule-json-dialog";
import { SuggestDialog } from "../fields/suggest-dialog";
import { MigrationOffers } from "../migrations/migration-offers";
import { PanelSection } from "./panel-section";
import type { TabProps } from "./tab-props";

const LEVELS: Record<Validation["level"], string> = {
  strict: "Every new or changed document must pass.",
  moderate: "As strict, except that a document which failed already may still be changed.",
  new: "Only new documents must pass.",
  none: "The rule is kept, but nothing is checked.",
};
const NO_VALIDATION: Validation = { level: "strict", message: "", rule: { type: "object" } };

/** The fields that the draft takes out of the rule while an index still names them. */
function stillIndexed({ rule, indexes }: IndexedRule, before: JsonObject = {}): string[] {
  const remaining = indexFieldsIn(rule);
  return indexFieldsIn(before).filter(
    (name) => !remaining.includes(name) && indexes.some(({ fields }) => fields.includes(name)),
  );
}

export function FieldsTab({ collection, stored, change }: TabProps): ReactNode {
  const { editDisabledReason } = useDraft();
  const [dialog, setDialog] = useState<"json" | "suggest" | FieldPlace>();
  const schema = collection.schema ?? NO_VALIDATION;
  const { rule, level, message } = schema;
  const set = (part: Partial<Validation>): void => change({ schema: { ...schema, ...part } });
  const fields = { rule, indexes: collection.indexes, applied: stored?.settings.indexes ?? [] };
  const setFields = (next: IndexedRule): void =>
    change({ schema: { ...schema, rule: next.rule }, indexes: next.indexes });
  const leftBehind = stillIndexed(fields, stored?.settings.schema?.rule);
  const unlisted = searchableFields(collection.indexes).filter((name) => !indexFieldsIn(rule).includes(name));
  function unsearch(name: string): void {
    const others = searchableFields(collection.indexes).filter((other) => other !== name);
    change({ indexes: sortIndexes(withSearchable(collection.indexes, others)) });
  }
  const shared = {
    rule,
    onChange: (next: JsonObject, rename?: FieldRename) =>
      setFields({ ...fields, rule: next, indexes: indexesFollowing(fields, next, rename) }),
    onClose: () => setDialog(undefined),
  };
  const beyond = keywordsBeyondForm(rule);
  return (
    <>
      <PanelSection
        title="Fields"
        actions={
          <>
            <Button size="sm" variant="ghost" icon={<Braces />} onClick={() => setDialog("json")}>
              JSON
            </Button>
            <Button
              size="sm"
              icon={<Plus />}
              disabledReason={editDisabledReason}
              onClick={() => setDialog({ parent: [] })}
            >
              Add field
            </Button>
          </>
        }
      >
        {fieldsOf(rule).length === 0 && (
          <p className="text-muted">
            No fields yet. Once you name some, the database holds every client to them.
          </p>
        )}
        {(!editDisabledReason || fieldsOf(rule).length > 0) && (
          <FieldTable
            fields={fields}
            readOnly={Boolean(editDisabledReason)}
            onChange={setFields}
            onOpen={setDialog}
          />
        )}
        <MigrationOffers collection={collection} />
        {!editDisabledReason && (
          <p className="text-xs text-muted">
            Enter adds the field and goes on. Alt+Enter opens its limits, choices and description.
          </p>
        )}
        {leftBehind.length > 0 && (
          <Notice>
            {listOf(leftBehind)} {leftBehind.length > 1 ? "stay" : "stays"} indexed, as a rule changes no
            document. See Indexes.
          </Notice>
        )}
        {unlisted.map((name) => (
          <Checkbox
            key={name}
            label={`${name} is searchable`}
            hint="The rule does not name this field."
            checked
            disabled={Boolean(editDisabledReason)}
            onChange={() => unsearch(name)}
          />
        ))}
        {beyond.length > 0 && (
          <Notice>
            This rule also uses {beyond.join(", ")}, which only its JSON shows. Edits here keep that.
          </Notice>
        )}
        <Button
          size="sm"
          icon={<Sparkles />}
          className="self-start"
          disabledReason={editDisabledReason || (!stored?.count && "It has no documents yet.")}
          onClick={() => setDialog("suggest")}
        >
          Suggest from data
        </Button>
      </PanelSection>
      {collection.schema && (
        <PanelSection title="Validation">
          <fieldset disabled={Boolean(editDisabledReason)} className="contents">
            <Checkbox
              label="Allow other fields"
              hint="Documents may have fields that are not listed above."
              checked={rule.additionalProperties !== false}
              onChange={(event) =>
                shared.onChange(
                  withKeywords(rule, { additionalProperties: event.target.checked && undefined }),
                )
              }
            />
            <Field label="Level" hint={LEVELS[level]}>
              <Select
                value={level}
                onChange={(event) => set({ level: event.target.value as Validation["level"] })}
              >
                <Options of={SCHEMA_LEVELS} />
              </Select>
            </Field>
            <CommittedInput
              label="Message"
              hint="What a client is told when a document fails."
              value={message}
              onCommit={(text) => set({ message: text })}
            />
            <Button
              size="sm"
              variant="danger-quiet"
              className="-ml-2 self-start"
              onClick={() => change({ schema: null })}
            >
              Remove validation
            </Button>
          </fieldset>
        </PanelSection>
      )}
      {dialog === "json" && <RuleJsonDialog {...shared} />}
      {dialog === "suggest" && stored && <SuggestDialog collection={stored.name} {...shared} />}
      {typeof dialog === "object" && <FieldDialog {...dialog} {...shared} />}
    </>
  );
}
