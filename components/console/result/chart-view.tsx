import { useMemo, useState, type ReactNode } from "react";
import { FacetView } from "@/components/facets/facet-view";
import { Button, Options, Select } from "@/components/ui";
import { BarChart } from "@/components/ui/charts/bar-chart";
import { ValueText } from "@/components/ui/documents/value-text";
import {
  chartTable,
  naturalChoice,
  sumsOf,
  type ChartChoice,
  type ChartTable,
} from "@/lib/domain/console/result-chart";
import { countFacet } from "@/lib/domain/facets/count-facet";
import { FIRST_FACET_OPTIONS } from "@/lib/domain/facets/facet";
import { textOf } from "@/lib/domain/filter/dotted-attribute";
import type { Json } from "@/lib/domain/json/exact-json";
import { countOf, formatNumber } from "@/lib/domain/text/format";

interface ChartProps {
  rows: Json[];
  table: ChartTable;
  by: string;
}

const BARS_AT_A_TIME = 250;

function Counts({ rows, table, by }: ChartProps): ReactNode {
  const [options, setOptions] = useState(FIRST_FACET_OPTIONS);
  const facet = useMemo(
    () =>
      countFacet(
        rows.map((row) => table.cell(row, by)),
        options,
      ),
    [rows, table, by, options],
  );
  return (
    <FacetView path={[by]} facet={facet} options={options} onOptions={setOptions} histogramHeight={200} />
  );
}

function Sums({ rows, table, by, sum }: ChartProps & { sum: string }): ReactNode {
  const [limit, setLimit] = useState(BARS_AT_A_TIME);
  const { bars, skipped } = useMemo(() => sumsOf(rows, table, by, sum), [rows, table, by, sum]);
  return (
    <>
      {skipped > 0 && (
        <p className="mb-2 px-1.5 text-xs text-muted">
          Left out: {countOf(skipped, "row")} with no number in {sum}.
        </p>
      )}
      <BarChart
        label={`${sum} by ${by}`}
        bars={bars.slice(0, limit).map(({ label, value }) => ({
          label: <ValueText value={label} length={80} />,
          title: textOf(label ?? null).slice(0, 500),
          value,
        }))}
      />
      {bars.length > limit && (
        <Button size="sm" className="m-1.5" onClick={() => setLimit(limit + BARS_AT_A_TIME)}>
          Show more of {formatNumber(bars.length)}
        </Button>
      )}
    </>
  );
}

/** A bar for each value of one column: the sum of another column, or the number of rows. */
export function ChartView({ rows, isPartial }: { rows: Json[]; isPartial: boolean }): ReactNode {
  const table = useMemo(() => chartTable(rows), [rows]);
  const natural = useMemo(() => naturalChoice(rows, table), [rows, table]);
  const [chosen, setChosen] = useState<ChartChoice>();
  const suits =
    chosen &&
    table.columns.includes(chosen.by) &&
    (chosen.sum === undefined || table.numeric.includes(chosen.sum));
  const { by, sum } = suits ? chosen : natural;
  return (
    <>
      <div className="flex shrink-0 flex-wrap items-center gap-2 px-4 pt-3 pb-2">
        <Select
          aria-label="Chart of"
          className="w-auto max-w-56"
          value={sum === undefined ? -1 : table.numeric.indexOf(sum)}
          onChange={({ target }) => setChosen({ by, sum: table.numeric[Number(target.value)] })}
        >
          <option value={-1}>Number of rows</option>
          <Options of={table.numeric.map((column, place) => [String(place), `Sum of ${column}`])} />
        </Select>
        <span aria-hidden className="text-muted">
          by
        </span>
        <Select
          aria-label="Grouped by"
          className="w-auto max-w-56"
          value={by}
          onChange={({ target }) => setChosen({ by: target.value, sum })}
        >
          <Options of={table.columns} />
        </Select>
        {isPartial && (
          <p className="ml-1 text-xs text-warning-ink">
            Only the {countOf(rows.length, "loaded row")} are counted.
          </p>
        )}
      </div>
      <div
        role="group"
        aria-label="Chart"
        tabIndex={0}
        className="min-h-0 flex-1 overflow-y-auto px-2.5 pt-1 pb-3 -outline-offset-2"
      >
        <div className="max-w-4xl">
          {sum === undefined ? (
            <Counts key={by} rows={rows} table={table} by={by} />
          ) : (
            <Sums rows={rows} table={table} by={by} sum={sum} />
          )}
        </div>
      </div>
    </>
  );
}
