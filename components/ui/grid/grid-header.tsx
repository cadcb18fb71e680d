import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { CSSProperties, MouseEvent, PointerEvent, ReactNode } from "react";
import type { GridColumn } from "./grid-column";

interface GridHeaderProps<Row> {
  column: GridColumn<Row>;
  style: CSSProperties;
  onResize: (width: number) => void;
}

const MIN_WIDTH = 56;

export function GridHeader<Row>({ column, style, onResize }: GridHeaderProps<Row>): ReactNode {
  const { label, sorted, sortRank, hint, onSort, alignEnd } = column;
  const Label = onSort ? "button" : "span";
  function resize({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    onResize(Math.max(MIN_WIDTH, clientX - currentTarget.parentElement!.getBoundingClientRect().left));
  }
  return (
    <div role="columnheader" aria-sort={sorted} style={style} className="relative flex shrink-0 border-r">
      <Label
        title={hint ? `${label}\n${hint}` : label}
        onClick={({ shiftKey }: MouseEvent) => onSort?.(shiftKey)}
        className={clsx(
          "flex min-w-0 flex-1 items-center gap-1 px-2.5 select-none -outline-offset-2",
          alignEnd && "justify-end",
          onSort && "hover:text-ink",
          sorted && "text-ink",
        )}
      >
        <span className="truncate">{label}</span>
        {sorted === "ascending" && <ArrowUp aria-hidden className="size-3.5" />}
        {sorted === "descending" && <ArrowDown aria-hidden className="size-3.5" />}
        {sortRank && (
          <span aria-hidden className="-ml-1 text-[10px] tabular-nums">
            {sortRank}
          </span>
        )}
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
