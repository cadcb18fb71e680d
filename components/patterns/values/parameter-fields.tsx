import { useState, type ReactNode } from "react";
import { Field, Input } from "@/components/ui";
import { ValueInput } from "@/components/ui/documents/value-input";
import { sameValue } from "@/lib/domain/changes/edits";
import { fieldValueOf, parseField, type FieldValue } from "@/lib/domain/changes/field-value";
import type { Json } from "@/lib/domain/json/exact-json";
import { describeComparison, nameOfPart } from "@/lib/domain/patterns/describe-pattern";
import { parametersOf, withValues, type Parameter } from "@/lib/domain/patterns/parameters";
import { collectionsOfPart, type Pattern } from "@/lib/domain/patterns/pattern";
import { useCommonValues } from "./use-common-values";

interface ParameterFieldProps {
  pattern: Pattern;
  parameter: Parameter;
  /** Undefined while what is typed is no value. */
  onChange: (value: Json | undefined) => void;
}

function ParameterField({
  pattern,
  parameter: { part, condition },
  onChange,
}: ParameterFieldProps): ReactNode {
  const { value = null } = condition;
  const [typed, setTyped] = useState({ field: fieldValueOf(value), value });
  // The value can also change from outside, as by Undo.
  const field = sameValue(typed.value, value) ? typed.field : fieldValueOf(value);
  const text = sameValue(typed.value, value) && field.type === "text" ? field.text : "";
  const suggested = useCommonValues(collectionsOfPart(pattern, part), condition.path, text);
  function change(next: FieldValue): void {
    const parsed = parseField(next).value;
    setTyped({ field: next, value: parsed === undefined ? value : parsed });
    onChange(parsed);
  }
  return (
    <Field
      label={`${nameOfPart(pattern, part)}: ${describeComparison(condition)}`}
      error={parseField(field).problem}
    >
      {field.type === "text" ? (
        <Input
          value={field.text}
          suggestions={
            suggested?.values.flatMap((one) => (typeof one.value === "string" ? one.value : [])) ?? []
          }
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => change({ type: "text", text: target.value })}
        />
      ) : (
        <ValueInput value={field} onChange={change} />
      )}
    </Field>
  );
}

interface ParameterFieldsProps {
  pattern: Pattern;
  onChange: (pattern: Pattern) => void;
  /** Told whether the field at this place holds a value. While it does not, the pattern keeps the last one. */
  onValidity?: (place: number, isValid: boolean) => void;
}

/** A field for each value that the pattern asks for. */
export function ParameterFields({ pattern, onChange, onValidity }: ParameterFieldsProps): ReactNode {
  const parameters = parametersOf(pattern);
  const values = parameters.map(({ condition }) => condition.value ?? null);
  return parameters.map((parameter, place) => (
    <ParameterField
      key={`${place} ${describeComparison(parameter.condition)}`}
      pattern={pattern}
      parameter={parameter}
      onChange={(value) => {
        onValidity?.(place, value !== undefined);
        if (value !== undefined) onChange(withValues(pattern, values.with(place, value)));
      }}
    />
  ));
}
