import type { ReactNode } from "react";
import { sameValue } from "@/lib/domain/changes/edits";
import { fieldValueOf, parseField, type FieldValue } from "@/lib/domain/changes/field-value";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { Input, Options, Select, Textarea } from "../field";

interface ValueInputProps {
  value: FieldValue;
  /** While the attribute is absent, the words that say so. */
  absent?: string;
  choices?: Json[];
  /** For text, which may also be any other. */
  suggestions?: string[];
  readOnly?: boolean;
  autoFocus?: boolean;
  "aria-label"?: string;
  onChange: (value: FieldValue) => void;
  onBlur?: () => void;
}

function ChoiceInput({
  value,
  absent,
  choices = [true, false],
  readOnly,
  onChange,
  ...rest
}: ValueInputProps): ReactNode {
  const current = absent ? undefined : parseField(value).value;
  const listed = current === undefined || choices.some((choice) => sameValue(choice, current));
  const options = listed ? choices : [current, ...choices];
  return (
    <Select
      {...rest}
      disabled={readOnly}
      className={absent && "text-muted"}
      value={current === undefined ? "" : stringifyJson(current)}
      onChange={({ target }) =>
        onChange(fieldValueOf(options.find((option) => stringifyJson(option) === target.value) ?? null))
      }
    >
      {current === undefined && <option value="">{absent}</option>}
      <Options of={options.map((option) => [stringifyJson(option), previewOf(option)])} />
    </Select>
  );
}

/** The control that suits a value's type. */
export function ValueInput(props: ValueInputProps): ReactNode {
  const { value, absent, choices, suggestions, onChange, ...rest } = props;
  const { type, text } = value;
  if (choices || type === "boolean")
    return <ChoiceInput {...{ value, absent, choices, onChange }} {...rest} />;
  if (type === "text" || type === "number" || type === "null") {
    return (
      <Input
        {...rest}
        value={absent || type === "null" ? "" : text}
        suggestions={type === "text" ? suggestions : undefined}
        placeholder={absent ?? { text: "Empty text", number: "", null: "null" }[type]}
        className={type === "number" ? "tabular-nums" : undefined}
        onChange={({ target }) => onChange({ type: type === "null" ? "text" : type, text: target.value })}
      />
    );
  }
  // A text box turns every line end into \n, so text that had \r\n gets it back.
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  return (
    <Textarea
      {...rest}
      value={absent ? "" : text.replace(/\r\n?/g, "\n")}
      placeholder={absent}
      rows={Math.min(12, text.split("\n", 12).length)}
      className={`field-sizing-content max-h-64 resize-none ${type === "long-text" ? "" : "font-mono text-xs/5"}`}
      onChange={({ target }) => onChange({ type, text: target.value.replaceAll("\n", lineEnd) })}
    />
  );
}
