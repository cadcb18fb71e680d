import clsx from "clsx";
import type { ReactNode } from "react";
import { fieldTypeOf } from "@/lib/domain/model/fields/field-type";
import { describePath, fieldsOf, ruleAt, type FieldPath } from "@/lib/domain/model/fields/rule-tree";
import { COLUMNS, FieldRow } from "./field-row";
import type { RowProps } from "./use-row-editing";

type FieldTableProps = Omit<RowProps, "place">;

function FieldRows({ parent, ...props }: FieldTableProps & { parent: FieldPath }): ReactNode {
  const own = ruleAt(props.fields.rule, parent);
  // A list with a rule for each position has no one rule for its items.
  const hasItems = fieldTypeOf(own) === "array" && !Array.isArray(own.items);
  const names = [...(hasItems ? [null] : []), ...fieldsOf(own).map(({ name }) => name)];
  const takesFields = !props.readOnly && (parent.length === 0 || fieldTypeOf(own) === "object");
  return (
    <>
      {names.length > 0 && (
        <ul>
          {names.map((name, position) => (
            // By position, so that a row keeps the focus when it is renamed.
            <li key={position} aria-label={describePath([...parent, name])}>
              <FieldRow {...props} place={{ parent, name }} />
              <FieldRows {...props} parent={[...parent, name]} />
            </li>
          ))}
        </ul>
      )}
      {takesFields && <FieldRow {...props} place={{ parent }} />}
    </>
  );
}

/** A rule's fields, edited in place. */
export function FieldTable(props: FieldTableProps): ReactNode {
  return (
    <div data-rows className="-mx-1.5">
      <div aria-hidden className={clsx(COLUMNS, "mb-1 items-end! border-b pb-1 text-xs text-muted")}>
        <span className="px-[7px]">Name</span>
        <span className="px-[7px]">Type</span>
        {["Required", "Unique", "Searchable"].map((tick) => (
          <span key={tick} className="relative h-14">
            <span className="absolute bottom-0 left-1/2 origin-left translate-y-1 -rotate-50">{tick}</span>
          </span>
        ))}
      </div>
      <FieldRows {...props} parent={[]} />
    </div>
  );
}
