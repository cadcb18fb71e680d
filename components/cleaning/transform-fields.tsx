import type { ReactNode } from "react";
import { Checkbox, Field, Input, Segmented } from "@/components/ui";
import type { KnownAttributes } from "@/components/ui/filter/attribute-input";
import { CASES, type Cleaning } from "@/lib/domain/cleaning/cleaning";
import { parsePath } from "@/lib/domain/filter/parse-path";

export type TransformKind = Exclude<Cleaning["kind"], "unify">;

/** Everything that can be typed or ticked, so that it outlasts a look at another tab. */
export const NEW_FORM = {
  inner: true,
  to: "title" as keyof typeof CASES,
  find: "",
  replacement: "",
  matchCase: false,
  whole: false,
  regex: false,
  splitAt: ",",
  splitInto: "",
  joinWith: "",
  joinBy: " ",
  joinInto: "",
  keep: true,
};
export type TransformForm = typeof NEW_FORM;
type KeyOf<Type> = {
  [Key in keyof TransformForm]: Type extends TransformForm[Key] ? Key : never;
}[keyof TransformForm];

/** Names with commas between them. One in quotes may hold a comma itself. */
function pathsIn(text: string, names: string[]): string[][] {
  const typed = text.match(/(?:"(?:[^"\\]|\\.)*"|[^,])+/g) ?? [];
  return typed.filter((name) => name.trim()).map((name) => parsePath(name.trim(), names));
}

/** A one-line field cannot hold these. */
const unescaped = (text: string): string => text.replaceAll("\\n", "\n").replaceAll("\\t", "\t");

/** Undefined while something is missing. */
export function cleaningOf(
  kind: TransformKind,
  form: TransformForm,
  path: string[],
  known: KnownAttributes,
): Cleaning | undefined {
  const { inner, to, find, replacement, matchCase, whole, regex, keep } = form;
  const names = known.map(({ name }) => name);
  if (kind === "trim") return { kind, inner };
  if (kind === "case") return { kind, to };
  if (kind === "replace") return find ? { kind, find, replacement, matchCase, whole, regex } : undefined;
  if (kind === "split")
    return form.splitAt
      ? { kind, separator: unescaped(form.splitAt), into: pathsIn(form.splitInto, names), keep }
      : undefined;
  const into = form.joinInto.trim() ? parsePath(form.joinInto.trim(), names) : path;
  return { kind, others: pathsIn(form.joinWith, names), separator: unescaped(form.joinBy), into, keep };
}

interface TransformFieldsProps {
  kind: TransformKind;
  form: TransformForm;
  known: KnownAttributes;
  onChange: (form: TransformForm) => void;
}

export function TransformFields({ kind, form, known, onChange }: TransformFieldsProps): ReactNode {
  const tick = (key: KeyOf<boolean>, label: string): ReactNode => (
    <Checkbox
      label={label}
      checked={form[key]}
      onChange={({ target }) => onChange({ ...form, [key]: target.checked })}
    />
  );
  const text = (
    key: KeyOf<string>,
    label: string,
    hint?: string | false,
    suggestions?: string[],
  ): ReactNode => (
    <Field label={label} hint={hint} className="min-w-0 flex-1">
      <Input
        value={form[key]}
        suggestions={suggestions}
        onChange={({ target }) => onChange({ ...form, [key]: target.value })}
      />
    </Field>
  );
  const separatorHint = (typed: string): string =>
    typed === " " ? "One space." : "\\n is a line break, \\t a tab.";
  const parts: Record<TransformKind, [fields: ReactNode, ticks?: ReactNode]> = {
    trim: [
      <p key="trim" className="text-muted">
        Removes spaces, tabs and line breaks from both ends.
      </p>,
      tick("inner", "Also turn each run of them inside into one space"),
    ],
    case: [
      <Segmented
        key="case"
        label="Case"
        value={form.to}
        options={(Object.keys(CASES) as TransformForm["to"][]).map((value) => ({
          value,
          label: CASES[value],
        }))}
        onChange={(to) => onChange({ ...form, to })}
      />,
    ],
    replace: [
      <>
        {text("find", "Find")}
        {text("replacement", "Replace with", form.regex && "$1 is the first group, $0 the whole match.")}
      </>,
      <>
        {tick("matchCase", "Match case")}
        {tick("whole", "Whole value")}
        {tick("regex", "Regular expression")}
      </>,
    ],
    split: [
      <>
        {text("splitAt", "Separator", separatorHint(form.splitAt))}
        {text(
          "splitInto",
          "Into attributes",
          "Their names, with commas between. With none, the value becomes a list.",
        )}
      </>,
      form.splitInto.trim() && tick("keep", "Keep the original"),
    ],
    join: [
      <>
        {text(
          "joinWith",
          "With attributes",
          "With commas between, or none to join a list.",
          known.map(({ name }) => name),
        )}
        {text("joinBy", "Separator", separatorHint(form.joinBy))}
        {text("joinInto", "Into attribute", "With none, into the first.")}
      </>,
      tick("keep", "Keep the originals"),
    ],
  };
  const [fields, ticks] = parts[kind];
  return (
    <div key={kind} className="flex shrink-0 flex-col gap-2">
      <div className="flex items-start gap-3">{fields}</div>
      {ticks && <div className="flex gap-5">{ticks}</div>}
    </div>
  );
}
