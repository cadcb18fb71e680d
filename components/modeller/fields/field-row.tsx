import clsx from "clsx";
import { Plus, SlidersHorizontal, Trash2 } from "lucide-react";
import { useId, useRef, type ReactNode } from "react";
import { IconButton, Input, Options, Select } from "@/components/ui";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { canBeSearchable, fieldRuleAt } from "@/lib/domain/model/indexed-fields/field-row";
import { allowsNull, fieldTypeOf, typeChoices, type FieldType } from "@/lib/domain/model/fields/field-type";
import { indexFieldOf } from "@/lib/domain/model/indexed-fields/known-fields";
import { describePath } from "@/lib/domain/model/fields/rule-tree";
import { ruleDetails } from "@/lib/domain/model/fields/summarise-rule";
import { rowId } from "./row-focus";
import { useRowEditing, type RowProps } from "./use-row-editing";

/** Name, type, required, unique, searchable and two buttons. Only the first is indented, so nested rows line up. */
export const COLUMNS =
  "grid grid-cols-[minmax(0,1fr)_6.75rem_1.5rem_1.5rem_1.5rem_1.5rem_1.5rem] items-center";

/** Looks like text until it is pointed at or focused. */
const QUIET =
  "min-h-7 border-transparent bg-transparent hover:border-line-strong focus:bg-surface disabled:bg-transparent";

function noteOf(rule: JsonObject): string {
  const nullable = fieldTypeOf(rule) !== "any" && allowsNull(rule);
  const description = typeof rule.description === "string" && rule.description;
  return [nullable && "may be null", ...ruleDetails(rule), description].filter(Boolean).join(" · ");
}

/** A field, a list's items, or the blank row that adds a field. */
export function FieldRow(props: RowProps): ReactNode {
  const { fields, place, readOnly } = props;
  const { parent, name } = place;
  const { values, problem, hold, set, open, remove, handlers } = useRowEditing(props);
  const row = useRef<HTMLDivElement>(null);
  const byKeyboard = useRef(false);
  const noteId = useId();
  const isNew = name === undefined;
  const rule = fieldRuleAt(fields.rule, place);
  const within = parent.length > 0 ? ` in ${describePath(parent)}` : "";
  const label = isNew ? `the new field${within}` : describePath([...parent, name]);
  const note = problem ?? noteOf(rule);
  const indent = { marginLeft: `${Math.min(parent.length, 4) * 0.625}rem` };
  const indexable = indexFieldOf([...parent, name === null ? null : values.name || "new"]) !== undefined;

  const tick = (column: "required" | "unique" | "searchable", text: string, disabled: boolean): ReactNode => (
    <label title={text} className="grid h-7 place-items-center">
      <input
        type="checkbox"
        data-column={column}
        aria-label={`${text}: ${label}`}
        className="size-3.5 accent-accent"
        disabled={readOnly || disabled}
        checked={values[column]}
        onChange={({ target }) => set({ [column]: target.checked })}
      />
    </label>
  );

  return (
    <div
      ref={row}
      data-row={rowId(place)}
      tabIndex={-1}
      {...handlers}
      className={clsx(COLUMNS, "rounded-md py-px focus-within:bg-subtle")}
    >
      <div style={indent} className={clsx("mr-0.5", parent.length > 0 && "border-l pl-0.5")}>
        {name === null ? (
          <span className="block truncate px-1.5 leading-7 text-muted italic">each item</span>
        ) : (
          <Input
            data-column="name"
            aria-label={`Name of ${label}`}
            aria-invalid={problem ? true : undefined}
            aria-describedby={note ? noteId : undefined}
            placeholder={isNew ? "New field" : undefined}
            title={name}
            readOnly={readOnly}
            className={clsx("truncate px-1.5", isNew ? "min-h-7 border-dashed" : [QUIET, "font-medium"])}
            value={values.name}
            onChange={({ target }) => hold({ name: target.value })}
          />
        )}
      </div>
      <Select
        data-column="type"
        aria-label={`Type of ${label}`}
        disabled={readOnly}
        className={clsx(QUIET, "pr-0 pl-0.5! text-xs", isNew && !values.name && "text-muted")}
        value={values.type}
        onKeyDown={() => (byKeyboard.current = true)}
        onPointerDown={() => (byKeyboard.current = false)}
        // Keys pass through other types on their way, each of which would drop the field's limits.
        onChange={({ target }) => (byKeyboard.current ? hold : set)({ type: target.value as FieldType })}
      >
        <Options of={typeChoices(fieldTypeOf(rule))} />
      </Select>
      {name === null ? <span /> : tick("required", "Required", false)}
      {tick("unique", "Unique", !indexable)}
      {tick("searchable", "Searchable", !values.searchable && !(indexable && canBeSearchable(values.type)))}
      {!readOnly && (!isNew || within) && (
        <IconButton
          label={isNew ? `Add a field to ${describePath(parent)}` : `Edit ${label}`}
          aria-keyshortcuts="Alt+Enter"
          size="sm"
          className="w-6!"
          icon={isNew ? <Plus /> : <SlidersHorizontal />}
          onClick={open}
        />
      )}
      {!readOnly && typeof name === "string" && (
        <IconButton
          label={`Remove the field ${label}`}
          size="sm"
          className="w-6!"
          icon={<Trash2 />}
          onClick={() => remove(row.current!)}
        />
      )}
      {note && (
        <p
          id={noteId}
          role={problem ? "alert" : undefined}
          style={indent}
          className={clsx(
            "col-span-full mb-0.5 line-clamp-2 px-[7px] text-xs wrap-anywhere",
            problem ? "text-danger-ink" : "text-muted",
          )}
        >
          {note}
        </p>
      )}
    </div>
  );
}
