import { useState, type ReactNode } from "react";
import { pathLabel, sameValue } from "@/lib/domain/changes/edits";
import {
  fieldValueOf,
  parseField,
  retyped,
  type FieldType,
  type FieldValue,
} from "@/lib/domain/changes/field-value";
import type { Parsed } from "@/lib/domain/changes/typed-json";
import {
  OPERATORS,
  takesList,
  takesType,
  takesValue,
  type Condition,
  type Operator,
} from "@/lib/domain/filter/condition";
import { VALUE_TYPES } from "@/lib/domain/filter/value-kind";
import { ValueField } from "../documents/value-field";
import { Field, Options, Select } from "../field";
import { PathField, usualType, type KnownAttributes, type TypedPath } from "./attribute-input";

/** A condition as it is typed. */
interface ConditionDraft extends TypedPath {
  is: Operator;
  field: FieldValue;
}

function draftOf({ path, is, value }: Condition): ConditionDraft {
  return { name: pathLabel(path), path, is, field: fieldValueOf(value === undefined ? "" : value) };
}

function parseValue({ is, field }: ConditionDraft): Parsed | undefined {
  return takesValue(is) ? parseField(takesList(is) ? { ...field, type: "list" } : field) : undefined;
}

/** The type that a value most likely has in this comparison with an attribute of the `usual` type. */
function likelyType(is: Operator, usual: FieldType | undefined): FieldType {
  if (takesList(is)) return "list";
  if (is === "contains" || is === "starts" || (is === "has" && usual === "list")) return "text";
  return usual ?? (/[<>]/.test(is) ? "number" : "text");
}

interface ConditionFieldsProps {
  known: KnownAttributes;
  /** For the value, from `useValueSuggestions`. */
  suggestions?: string[];
  condition: Condition;
  /** Also points out what has been left empty. */
  tried?: boolean;
  /** Shown beside the attribute's label. */
  aside?: ReactNode;
  /** While what is typed is no value, the condition has none. */
  onChange: (condition: Condition) => void;
}

export function ConditionFields({
  known,
  suggestions,
  condition,
  tried,
  aside,
  onChange,
}: ConditionFieldsProps): ReactNode {
  const [typed, setTyped] = useState(() => draftOf(condition));
  const isCurrent =
    typed.is === condition.is &&
    sameValue(typed.path, condition.path) &&
    sameValue(parseValue(typed)?.value, condition.value);
  const draft = isCurrent ? typed : draftOf(condition);
  const { path, is, field } = draft;
  const parsed = parseValue(draft);

  function change(changes: Partial<ConditionDraft>): void {
    const next = { ...draft, ...changes };
    setTyped(next);
    onChange({ ...condition, path: next.path, is: next.is, value: parseValue(next)?.value });
  }

  function chooseAttribute(attribute: TypedPath): void {
    const usual = takesType(is) ? undefined : usualType(known, attribute.path);
    change({ ...attribute, field: usual ? retyped(field, likelyType(is, usual)) : field });
  }

  function chooseOperator(next: Operator): void {
    const usual = usualType(known, path);
    if (takesType(next) !== takesType(is)) {
      const fresh = takesType(next)
        ? fieldValueOf("text")
        : retyped(fieldValueOf(""), likelyType(next, usual));
      return change({ is: next, field: fresh });
    }
    if (likelyType(next, usual) === likelyType(is, usual)) return change({ is: next });
    // Of a list, only the first item makes sense as a single value.
    const kept = Array.isArray(parsed?.value) ? fieldValueOf(parsed.value[0] ?? "") : field;
    change({ is: next, field: retyped(kept, likelyType(next, usual)) });
  }

  const listsNull = takesList(is) && Array.isArray(parsed?.value) && parsed.value.includes(null);
  return (
    <div className="flex min-w-0 flex-1 flex-wrap gap-x-1.5 gap-y-2">
      <PathField
        className="w-full"
        known={known}
        value={draft}
        aside={aside}
        error={tried && path.length === 0 && "Name an attribute."}
        onChange={chooseAttribute}
      />
      <Field label="Comparison" className="grow basis-29">
        <Select value={is} onChange={({ target }) => chooseOperator(target.value as Operator)}>
          <Options of={Object.entries(OPERATORS)} />
        </Select>
      </Field>
      {takesType(is) && (
        <Field label="Type" className="grow-99 basis-30">
          <Select value={field.text} onChange={({ target }) => change({ field: fieldValueOf(target.value) })}>
            <Options of={Object.entries(VALUE_TYPES)} />
          </Select>
        </Field>
      )}
      {parsed && !takesType(is) && (
        <ValueField
          className={["list", "object", "long-text"].includes(field.type) ? "w-full" : "grow-99 basis-30"}
          value={field}
          suggestions={suggestions}
          hint={listsNull && "A missing attribute counts as null."}
          error={(tried || field.text !== "") && parsed.problem}
          onChange={(value) => change({ field: value })}
        />
      )}
    </div>
  );
}
