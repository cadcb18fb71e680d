import "uplot/dist/uPlot.min.css";
import { useTheme } from "next-themes";
import { useEffect, useRef, useState, type ReactNode } from "react";
import uPlot from "uplot";
import { seriesOf, type Chart, type FigureSample } from "@/lib/domain/admin/charts";

const HEIGHT = 96;
const SHORTEST_SPAN_SECONDS = 60;

const token = (name: string): string => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();

function optionsFor(chart: Chart, onPoint: (index: number | undefined) => void): uPlot.Options {
  return {
    width: 0,
    height: HEIGHT,
    padding: [8, 2, 8, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: {
      x: { range: (_, first, last) => [Math.min(first, last - SHORTEST_SPAN_SECONDS), last] },
      y: { range: (_, _least, most) => [0, most * 1.15 || 1] },
    },
    axes: [
      { show: false },
      {
        size: 56,
        gap: 6,
        space: 26,
        font: `10px ${getComputedStyle(document.body).fontFamily}`,
        stroke: () => token("muted"),
        grid: { stroke: () => token("line"), width: 1 },
        ticks: { show: false },
        values: (_, splits) => splits.map(chart.format),
        ...(chart.steps && { incrs: chart.steps }),
      },
    ],
    series: [
      {},
      {
        stroke: () => token("accent-ink"),
        fill: () => `${token("accent")}26`,
        width: 1.5,
        points: { show: false },
      },
    ],
    hooks: { setCursor: [({ cursor }) => onPoint(cursor.idx ?? undefined)] },
  };
}

export function LiveChart({ chart, samples }: { chart: Chart; samples: FigureSample[] }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const [pointed, setPointed] = useState<number>();
  const { resolvedTheme } = useTheme();

  useEffect(() => {
    const element = holder.current!;
    const created = (plot.current = new uPlot(optionsFor(chart, setPointed), [[], []], element));
    const observer = new ResizeObserver(() =>
      created.setSize({ width: element.clientWidth, height: HEIGHT }),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      created.destroy();
    };
  }, [chart]);

  useEffect(() => {
    // A frame later, when the page has its new theme.
    const frame = requestAnimationFrame(() =>
      plot.current?.setData([samples.map(({ at }) => at / 1000), seriesOf(chart, samples)]),
    );
    return () => cancelAnimationFrame(frame);
  }, [chart, samples, resolvedTheme]);

  const value = seriesOf(chart, samples).at(pointed ?? -1) ?? null;
  const pointedAt = pointed === undefined ? undefined : samples[pointed]?.at;
  return (
    <figure aria-label={chart.title} className="card min-w-0 px-3 pt-3 pb-1">
      <figcaption>
        <span className="flex justify-between gap-2 text-xs text-muted">
          {chart.title}
          {pointedAt && <time>{new Date(pointedAt).toLocaleTimeString()}</time>}
        </span>
        <span className="text-xl font-semibold tracking-tight tabular-nums">
          {value === null ? "–" : chart.format(value)}
        </span>
      </figcaption>
      <div ref={holder} aria-hidden style={{ height: HEIGHT }} className="overflow-hidden" />
    </figure>
  );
}
