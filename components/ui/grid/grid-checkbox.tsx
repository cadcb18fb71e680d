import type { ComponentProps, ReactNode } from "react";
import { CHECKBOX_WIDTH } from "./grid-column";

interface GridCheckboxProps extends Pick<ComponentProps<"input">, "aria-label" | "tabIndex"> {
  role: "columnheader" | "gridcell";
  checked: boolean | "mixed";
  onToggle: (withShift: boolean) => void;
}

export function GridCheckbox({ role, checked, onToggle, ...input }: GridCheckboxProps): ReactNode {
  return (
    <div
      role={role}
      style={{ width: CHECKBOX_WIDTH }}
      className="sticky left-0 z-10 flex shrink-0 bg-inherit"
    >
      <label className="grid flex-1 cursor-pointer place-items-center">
        <input
          {...input}
          type="checkbox"
          ref={(box) => void (box && (box.indeterminate = checked === "mixed"))}
          checked={checked === true}
          onChange={({ nativeEvent }) => onToggle((nativeEvent as MouseEvent).shiftKey)}
          className="size-3.5 cursor-pointer accent-accent"
        />
      </label>
    </div>
  );
}
