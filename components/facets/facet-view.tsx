import type { ReactNode } from "react";
import { Input } from "@/components/ui";
import { BarChart, type Bar } from "@/components/ui/charts/bar-chart";
import { Histogram } from "@/components/ui/charts/histogram";
import { ValueText } from "@/components/ui/documents/value-text";
import { pathLabel, sameValue } from "@/lib/domain/changes/edits";
import {
  FIRST_VALUES,
  MAX_VALUE_LENGTH,
  MAX_VALUES,
  type Facet,
  type FacetOptions,
} from "@/lib/domain/facets/facet";
import {
  chosenValues,
  describeRange,
  isKindChosen,
  togglingKind,
  togglingValue,
  withinBins,
} from "@/lib/domain/facets/facet-filter";
import type { Condition } from "@/lib/domain/filter/condition";
import { textOf } from "@/lib/domain/filter/dotted-attribute";
import type { ValueKind } from "@/lib/domain/filter/value-kind";
import { countOf, formatNumber } from "@/lib/domain/text/format";

export interface Filtering {
  filter: Condition[];
  onChange: (filter: Condition[]) => void;
}

interface FacetViewProps {
  path: string[];
  facet: Facet;
  options: FacetOptions;
  onOptions: (options: FacetOptions) => void;
  /** Left out, the facet is only to be read. */
  filtering?: Filtering;
  histogramHeight?: number;
}

const REST_LABELS: Record<ValueKind, string> = {
  missing: "Missing",
  null: "Null",
  text: "Other type: text",
  date: "Other type: date",
  number: "Other type: number",
  boolean: "Other type: true or false",
  list: "Other type: list",
  object: "Other type: object",
};

const exact = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15 });

/** Bounds are round, and neighbours must not read alike. */
function formatBound(bound: number | string, width?: number): string {
  if (typeof bound === "string")
    return bound.slice(0, width && width > 10 ? undefined : width).replace("T", " ");
  const size = Math.abs(bound);
  return size >= 1e15 || (size > 0 && size < 1e-6) ? bound.toExponential() : exact.format(bound);
}

function TextButton({ onClick, children }: { onClick: () => void; children: string }): ReactNode {
  return (
    <button type="button" className="link" onClick={onClick}>
      {children}
    </button>
  );
}

function Footer({ facet, options, onOptions }: FacetViewProps): ReactNode {
  const { type, total, values = [], distinct, unlisted, bins } = facet;
  const what = options.search ? "matching value" : type === "list" ? "different item" : "different value";
  const canGrow = distinct !== undefined && distinct > values.length && options.limit < MAX_VALUES;
  const isCut = distinct !== undefined && distinct > values.length && !canGrow;
  return (
    <div className="flex flex-wrap gap-x-3 gap-y-0.5 px-1.5 text-xs text-muted">
      <span className="mr-auto" aria-live="polite">
        {distinct === undefined ? `${formatNumber(total)} in all` : countOf(distinct, what)}
        {isCut && `. These are the ${formatNumber(MAX_VALUES)} commonest; search for any other.`}
      </span>
      {canGrow && (
        <TextButton onClick={() => onOptions({ ...options, limit: MAX_VALUES })}>
          {distinct > MAX_VALUES ? `Show ${formatNumber(MAX_VALUES)}` : "Show all"}
        </TextButton>
      )}
      {values.length > FIRST_VALUES && (
        <TextButton onClick={() => onOptions({ ...options, limit: FIRST_VALUES })}>Show fewer</TextButton>
      )}
      {(type === "number" || type === "date") && (
        <TextButton onClick={() => onOptions({ ...options, view: bins ? "values" : "histogram" })}>
          {bins ? "By value" : "Histogram"}
        </TextButton>
      )}
      {Boolean(unlisted) && <span className="w-full">{formatNumber(unlisted ?? 0)} too large to list</span>}
      {type === "object" && (
        <span className="w-full">These are objects. Choose an attribute inside them.</span>
      )}
    </div>
  );
}

/** One attribute's counts by value or its histogram, with what is missing or of another type below. */
export function FacetView(props: FacetViewProps): ReactNode {
  const { path, facet, options, onOptions, filtering, histogramHeight = 72 } = props;
  const { values = [], distinct = 0, bins, rest } = facet;
  const [name, filter] = [pathLabel(path), filtering?.filter ?? []];
  const chosen = chosenValues(filter, path, facet);
  const chosenRange = describeRange(filter, path);
  const bars: (Bar & { toggled: () => Condition[] })[] = [
    ...values.map(({ value, count }) => ({
      label: <ValueText value={value} length={80} />,
      title: textOf(value),
      value: count,
      selected: chosen.some((other) => sameValue(other, value)),
      toggled: () => togglingValue(filter, path, facet, value),
    })),
    ...rest.map(({ kind, count }) => ({
      label: REST_LABELS[kind],
      value: count,
      muted: true,
      selected: isKindChosen(filter, path, kind),
      toggled: () => togglingKind(filter, path, facet, kind),
    })),
  ];
  return (
    <div className="flex flex-col gap-1.5">
      {facet.values && (distinct > FIRST_VALUES || options.search !== "") && (
        <Input
          type="search"
          aria-label={`Find a value of ${name}`}
          placeholder="Find a value"
          maxLength={MAX_VALUE_LENGTH}
          className="mx-1.5 min-h-7 w-auto max-w-sm text-xs"
          value={options.search}
          onChange={({ target }) => onOptions({ ...options, search: target.value })}
        />
      )}
      {chosenRange && <p className="px-1.5 text-xs font-medium wrap-anywhere">Chosen: {chosenRange}</p>}
      {bins && (
        <Histogram
          label={`Histogram of ${name}`}
          className="px-1.5"
          bins={bins}
          height={histogramHeight}
          format={(bound) => formatBound(bound, facet.width)}
          onBrush={
            filtering &&
            ((range) =>
              range &&
              filtering.onChange(withinBins(filter, path, facet, bins.slice(range[0], range[1] + 1))))
          }
        />
      )}
      {bars.length > 0 && (
        <BarChart
          label={`Values of ${name}`}
          bars={bars}
          max={facet.values ? undefined : facet.total}
          onSelect={filtering && ((_, index) => filtering.onChange(bars[index]!.toggled()))}
        />
      )}
      <Footer {...props} />
    </div>
  );
}
