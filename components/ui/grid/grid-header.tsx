import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { CSSProperties, PointerEvent, ReactNode } from "react";
import type { GridColumn } from "./grid-column";

interface GridHeaderProps<Row> {
  column: GridColumn<Row>;
  style: CSSProperties;
  onResize: (width: number) => void;
}

const MIN_WIDTH = 56;

export function GridHeader<Row>({ column, style, onResize }: GridHeaderProps<Row>): ReactNode {
  const { label, sorted, onSort, alignEnd } = column;
  const Label = onSort ? "button" : "span";
  function resize({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    onResize(Math.max(MIN_WIDTH, clientX - currentTarget.parentElement!.getBoundingClientRect().left));
  }
  return (
    <div role="columnheader" aria-sort={sorted} style={style} className="relative flex shrink-0 border-r">
      <Label
        title={label}
        onClick={onSort}
        className={clsx(
          "flex min-w-0 flex-1 items-center gap-1 px-2.5 -outline-offset-2",
          alignEnd && "justify-end",
          onSort && "hover:text-ink",
          sorted && "text-ink",
        )}
      >
        <span className="truncate">{label}</span>
        {sorted === "ascending" && <ArrowUp aria-hidden className="size-3.5" />}
        {sorted === "descending" && <ArrowDown aria-hidden className="size-3.5" />}
      </Label>
      <div
        aria-hidden
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={resize}
        className="absolute inset-y-0 -right-1 z-10 w-2 cursor-col-resize touch-none hover:bg-accent/40"
      />
    </div>
  );
}
