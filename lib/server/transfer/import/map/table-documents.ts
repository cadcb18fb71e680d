import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import { getAttribute, setAttribute, type JsonObject } from "@/lib/domain/json/exact-json";
import type { Field, ReadOptions, Target, ValueType } from "@/lib/domain/transfer/mapping";
import type { Cell } from "@/lib/domain/transfer/row";
import { convertCell, soundCell, typedValue } from "../read/convert-cell";
import { loosely, textOf, type Note } from "../read/row";
import { watchColumn } from "./watch-column";

interface Step {
  index: number;
  column: string;
  attribute: string;
  type: ValueType;
}

/** A name matches whatever its letter case and spacing, unless another matches exactly. */
export function findName(names: string[], wanted: string): number {
  const exact = names.indexOf(wanted);
  return exact >= 0 ? exact : names.findIndex((name) => loosely(name) === loosely(wanted));
}

function missingColumn({ column, attribute }: Field, columns: string[], note: Note): void {
  const message = `There is no column “${column}”. The columns are: ${columns.slice(0, 40).join(", ")}.`;
  // Without it, every row would get a made-up key, or no ends.
  if (attribute && SYSTEM_ATTRIBUTES.includes(attribute) && !columns.includes(attribute)) {
    refuse("invalid", message, { advice: "Check the name, the separator and the header row." });
  }
  note(message);
}

function stepsOf(columns: string[], target: Target, known: string[], note: Note): Step[] {
  const fields = target.fields.map((field) => ({ ...field, index: findName(columns, field.column) }));
  if (columns.length > 0)
    for (const field of fields) if (field.index < 0) missingColumn(field, columns, note);
  const steps = columns.flatMap((column, index): Step[] => {
    const own = fields.filter((field) => field.index === index);
    if (own.length > 0 || target.onlyFields) {
      return own.flatMap(({ attribute, type = "auto" }) =>
        attribute ? [{ index, column, attribute, type }] : [],
      );
    }
    const usual = known[findName(known, column)];
    const attribute = usual === undefined || columns.includes(usual) ? column : usual;
    if (attribute !== column) note(`Column “${column}” went to “${attribute}”, as the collection spells it.`);
    return [{ index, column, attribute, type: "auto" }];
  });
  const taken = new Map<string, string>();
  for (const { column, attribute } of steps) {
    const other = taken.get(attribute);
    if (other !== undefined)
      refuse("invalid", `Both “${other}” and “${column}” would be stored as ${attribute}.`);
    taken.set(attribute, column);
  }
  // Keys and ends are text, however much they look like numbers.
  return steps.map((step) =>
    SYSTEM_ATTRIBUTES.includes(step.attribute) && step.type !== "null" ? { ...step, type: "string" } : step,
  );
}

/** Fills a template such as `[first] [last]` from a row's cells and the attributes made so far. */
function compileTemplate(
  template: string,
  { columns, attributes }: { columns: string[]; attributes: string[] },
  note: Note,
): (cells: Cell[], document: JsonObject) => string {
  const parts = template.split(/\[([^[\]]+)]/);
  if (parts.some((part) => /[[\]]/.test(part)))
    refuse("invalid", `The brackets in “${template}” do not pair up.`);
  const fillers = parts.map((name, position): ((cells: Cell[], document: JsonObject) => string) => {
    if (position % 2 === 0) return () => name;
    const index = findName(columns, name);
    if (index >= 0) return (cells) => textOf(soundCell(cells[index]));
    if (!attributes.includes(name)) note(`There is no column “${name}” to merge.`);
    return (_cells, document) => String(getAttribute(document, name) ?? "");
  });
  return (cells, document) => fillers.map((fill) => fill(cells, document)).join("");
}

/** Makes the function that turns a table's row into a document. `known` are the collection's attributes. */
export function tableDocuments(
  columns: string[],
  options: ReadOptions,
  target: Target,
  known: string[],
  note: Note,
): (cells: Cell[], line: number) => JsonObject {
  const steps = stepsOf(columns, target, known, note).map((step) => ({
    ...step,
    watch: step.type === "auto" && options.convert !== false ? watchColumn(step.column, note) : undefined,
  }));
  const attributes = [...steps, ...(target.merges ?? [])].map(({ attribute }) => attribute);
  const merges = (target.merges ?? []).map(({ attribute, template, type = "string" }) => ({
    attribute,
    type: SYSTEM_ATTRIBUTES.includes(attribute) ? "string" : type,
    fill: compileTemplate(template, { columns, attributes }, note),
  }));
  return (cells, line) => {
    const document: JsonObject = {};
    for (const { index, column, attribute, type, watch } of steps) {
      const value = type === "null" ? undefined : convertCell(soundCell(cells[index]), type, column, options);
      if (value === undefined) continue;
      watch?.(value, line);
      if (attribute === "__proto__") setAttribute(document, attribute, value);
      else document[attribute] = value;
    }
    for (const { attribute, type, fill } of merges) {
      const value = typedValue(fill(cells, document), type, attribute, options.decimal);
      if (value !== undefined) setAttribute(document, attribute, value);
    }
    return document;
  };
}
