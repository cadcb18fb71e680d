import clsx from "clsx";
import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { formatNumber } from "@/lib/domain/text/format";
import { formatFigure } from "@/lib/domain/text/format-figure";
import { useRovingFocus } from "./use-roving-focus";

/** The places of the first and the last bin of a range. */
type BinRange = [first: number, last: number];

interface HistogramProps<Bound> {
  label: string;
  /** Side by side, in rising order. `binNumbers` makes them from numbers. */
  bins: { from: Bound; to: Bound; count: number }[];
  format?: (bound: Bound) => string;
  /** Names the values from one bound up to, but without, another. */
  formatRange?: (from: Bound, to: Bound) => string;
  selected?: BinRange;
  /** Lets the user click a bin or drag across several. Choosing the selected range again gives no range. */
  onBrush?: (range: BinRange | undefined) => void;
  /** Keeps small counts visible beside very large ones. */
  logarithmic?: boolean;
  /** Of the columns, in pixels. */
  height?: number;
  className?: string;
}

const ordered = ([one, other]: BinRange): BinRange => [Math.min(one, other), Math.max(one, other)];
const formatBound = (bound: unknown): string =>
  typeof bound === "number" ? formatFigure(bound) : String(bound);

/** From the keyboard: the arrows move, Shift with an arrow widens the range, and Enter chooses it. */
export function Histogram<Bound>({
  label,
  bins,
  format = formatBound,
  formatRange = (from, to) => `${format(from)} to under ${format(to)}`,
  selected,
  onBrush,
  logarithmic,
  height = 96,
  className,
}: HistogramProps<Bound>): ReactNode {
  const { markProps, move, current } = useRovingFocus(bins.length);
  // From where it was begun to where it is now.
  const [brush, setBrush] = useState<BinRange>();
  const [pointed, setPointed] = useState<number>();
  const [first, last] = [bins[0], bins.at(-1)];
  if (!first || !last) return null;

  const scale = logarithmic ? Math.log1p : Number;
  const tallest = bins.reduce((most, { count }) => Math.max(most, count), 1);
  const marked = brush ? ordered(brush) : selected;
  const isMarked = (index: number): boolean => Boolean(marked && index >= marked[0] && index <= marked[1]);
  const read: BinRange | undefined = brush || pointed === undefined ? marked : [pointed, pointed];

  function describe([start, end]: BinRange): string {
    const part = bins.slice(start, end + 1);
    const count = part.reduce((sum, bin) => sum + bin.count, 0);
    return part[0] ? `${formatRange(part[0].from, part.at(-1)!.to)}: ${formatNumber(count)}` : "";
  }
  function binAt({ clientX, currentTarget }: PointerEvent<HTMLElement>): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.max(0, Math.min(bins.length - 1, Math.floor(((clientX - left) / width) * bins.length)));
  }
  function choose(range: BinRange): void {
    setBrush(undefined);
    onBrush?.(String(ordered(range)) === String(selected) ? undefined : ordered(range));
  }
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const target = move(event);
    if (target !== undefined) {
      setPointed(target);
      setBrush(onBrush && event.shiftKey ? [brush?.[0] ?? current, target] : undefined);
    } else if (onBrush && (event.key === "Enter" || event.key === " ")) {
      event.preventDefault();
      choose(brush ?? [current, current]);
    }
  }

  return (
    <div className={clsx("flex flex-col gap-1 text-xs text-muted tabular-nums", className)}>
      <div aria-hidden className="flex h-4 justify-between gap-3">
        <span className="shrink-0">{`${formatNumber(tallest)}${logarithmic ? " (log scale)" : ""}`}</span>
        <span className="truncate font-medium text-ink">{read && describe(read)}</span>
      </div>
      <div
        role={onBrush ? "listbox" : "group"}
        aria-label={label}
        {...(onBrush && {
          "aria-orientation": "horizontal",
          "aria-multiselectable": true,
          "aria-description": "Shift with an arrow key widens the range. Enter chooses it.",
        })}
        style={{ height }}
        className={clsx(
          "flex border-t border-b border-b-line-strong select-none [border-top-style:dashed]",
          onBrush && "cursor-crosshair touch-pan-y",
        )}
        onKeyDown={onKeyDown}
        onBlur={({ currentTarget, relatedTarget }) => {
          if (currentTarget.contains(relatedTarget)) return;
          setBrush(undefined);
          setPointed(undefined);
        }}
        onPointerDown={(event) => {
          if (!onBrush || event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setBrush([binAt(event), binAt(event)]);
        }}
        onPointerMove={(event) => {
          setPointed(binAt(event));
          if (brush && event.buttons === 1) setBrush([brush[0], binAt(event)]);
        }}
        onPointerUp={(event) => brush && event.button === 0 && choose([brush[0], binAt(event)])}
        onPointerCancel={() => setBrush(undefined)}
        onPointerLeave={() => setPointed(undefined)}
      >
        {bins.map(({ count }, index) => (
          <div
            key={index}
            role={onBrush ? "option" : "img"}
            aria-label={describe([index, index])}
            aria-selected={onBrush && isMarked(index)}
            {...markProps(index)}
            className={clsx(
              "flex min-w-0 flex-1 items-end -outline-offset-2",
              bins.length <= 60 && "px-[0.5px]",
              isMarked(index) ? "bg-accent-soft" : index === pointed && "bg-subtle",
            )}
          >
            <div
              className={clsx(
                "w-full rounded-t-xs bg-accent",
                count > 0 && "min-h-0.5",
                marked && !isMarked(index) && "opacity-35 dark:opacity-50",
              )}
              style={{ height: `${(100 * scale(count)) / scale(tallest)}%` }}
            />
          </div>
        ))}
      </div>
      <div aria-hidden className="relative flex justify-between gap-3">
        <span>{format(first.from)}</span>
        {bins.length >= 4 && (
          <span
            className="absolute -translate-x-1/2"
            style={{ left: `${(100 * (bins.length >> 1)) / bins.length}%` }}
          >
            {format(bins[bins.length >> 1]!.from)}
          </span>
        )}
        <span>{format(last.to)}</span>
      </div>
    </div>
  );
}
