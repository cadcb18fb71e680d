import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { FIELD_TYPES, retyped, type FieldType, type FieldValue } from "@/lib/domain/changes/field-value";
import { Menu, MenuItem, MenuSeparator } from "../menu";

interface TypeMenuProps {
  value: FieldValue;
  /** The name of the attribute. */
  of: string;
  onChange: (value: FieldValue) => void;
  /** Further items. */
  children?: ReactNode;
}

export function TypeMenu({ value, of, onChange, children }: TypeMenuProps): ReactNode {
  return (
    <Menu
      align="end"
      trigger={
        <button
          type="button"
          title={`Type of ${of}`}
          className="-my-1 -mr-1 flex h-6 shrink-0 items-center gap-0.5 rounded px-1 text-xs text-muted hover:bg-subtle hover:text-ink"
        >
          {FIELD_TYPES[value.type]}
          <ChevronDown aria-hidden className="size-3" />
        </button>
      }
    >
      {(Object.keys(FIELD_TYPES) as FieldType[]).map((type) => (
        <MenuItem key={type} checked={type === value.type} onSelect={() => onChange(retyped(value, type))}>
          {FIELD_TYPES[type]}
        </MenuItem>
      ))}
      {children && <MenuSeparator />}
      {children}
    </Menu>
  );
}
