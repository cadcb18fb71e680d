import clsx from "clsx";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { formatFigure } from "@/lib/domain/text/format-figure";
import { useRovingFocus } from "./use-roving-focus";

export interface Bar {
  label: ReactNode;
  value: number;
  /** The whole label, for one that may be cut short. A label that is text needs none. */
  title?: string;
  selected?: boolean;
  /** Grey, for a remainder such as "Missing". */
  muted?: boolean;
  /** In place of the accent, as for a collection's own colour. */
  color?: string;
}

interface BarChartProps<Item extends Bar> {
  label: string;
  bars: Item[];
  /** The value that fills the width, to share a scale with another chart. The default is the largest. */
  max?: number;
  format?: (value: number) => string;
  /** Makes each bar a button. */
  onSelect?: (bar: Item, index: number) => void;
  className?: string;
}

const ROW = "col-span-full grid h-7 grid-cols-subgrid items-center rounded-md px-1.5 text-left";

/** Labelled horizontal bars, in the order given. A negative value grows to the left of zero. */
export function BarChart<Item extends Bar>({
  label,
  bars,
  max = 0,
  format = formatFigure,
  onSelect,
  className,
}: BarChartProps<Item>): ReactNode {
  const { markProps, move } = useRovingFocus(bars.length);
  const low = bars.reduce((least, { value }) => Math.min(least, value), 0);
  const span = bars.reduce((most, { value }) => Math.max(most, value), max) - low || 1;
  const hasSelection = bars.some(({ selected }) => selected);

  const cellsOf = ({ label, title, value, selected, muted, color }: Item): ReactNode => (
    <>
      <span className={clsx("flex min-w-0 items-center gap-1", muted && "text-muted")}>
        {selected && <Check aria-hidden className="size-3.5 text-accent-ink" />}
        <span className="truncate" title={title ?? (typeof label === "string" ? label : undefined)}>
          {label}
        </span>
      </span>{" "}
      <span aria-hidden className="h-3">
        <span
          className={clsx(
            "block h-full rounded-[3px]",
            value !== 0 && "min-w-0.5",
            muted && !selected ? "bg-line-strong" : "bg-accent",
            hasSelection && !selected && !muted && "opacity-35 dark:opacity-50",
          )}
          style={{
            width: `${(100 * Math.abs(value)) / span}%`,
            marginLeft: `${(100 * (Math.min(value, 0) - low)) / span}%`,
            backgroundColor: color,
          }}
        />
      </span>
      <span className="text-right text-xs text-muted tabular-nums">{format(value)}</span>
    </>
  );
  return (
    <ul
      aria-label={label}
      onKeyDown={onSelect && move}
      className={clsx("grid grid-cols-[fit-content(50%)_minmax(2rem,1fr)_auto] gap-x-2.5", className)}
    >
      {bars.map((bar, index) => (
        <li key={index} className={onSelect ? "col-span-full grid grid-cols-subgrid" : ROW}>
          {onSelect ? (
            <button
              type="button"
              aria-pressed={bar.selected}
              {...markProps(index)}
              onClick={() => onSelect(bar, index)}
              className={clsx(ROW, "-outline-offset-2 hover:bg-subtle aria-pressed:bg-accent-soft")}
            >
              {cellsOf(bar)}
            </button>
          ) : (
            cellsOf(bar)
          )}
        </li>
      ))}
    </ul>
  );
}
