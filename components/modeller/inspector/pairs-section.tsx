import { useState, type ReactNode } from "react";
import { Button, FailureNotice, Notice, Table } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { allowedPairs, type Constrained } from "@/lib/domain/constraints/constraints";
import { cardinalityOf, pairUse, type SeenPair, type SeenPairs } from "@/lib/domain/model/pairs-seen";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { PanelSection } from "./panel-section";

const FIRST_ROWS = 6;

type Definition = EdgeDefinition & Constrained;

function degreesOf({ mostTargets, mostSources }: SeenPair): string {
  const parts = [
    mostTargets > 1 && `${formatNumber(mostTargets)} per source`,
    mostSources > 1 && `${formatNumber(mostSources)} per target`,
  ].filter(Boolean);
  return parts.length > 0 ? ` · up to ${parts.join(", ")}` : "";
}

function PairTable({ label, pairs }: { label: string; pairs: SeenPair[] }): ReactNode {
  const [all, setAll] = useState(false);
  return (
    <>
      <Table
        aria-label={label}
        className="[&_:is(th,td)]:px-0 [&_:is(th,td)]:py-1"
        rows={all ? pairs : pairs.slice(0, FIRST_ROWS)}
        columns={[
          {
            rowHeader: true,
            className: "wrap-anywhere",
            cell: (pair) => (
              <>
                <p>
                  {pair.from} → {pair.to}
                </p>{" "}
                <p className="text-xs font-normal text-muted">{cardinalityOf(pair) + degreesOf(pair)}</p>
              </>
            ),
          },
          { align: "right", className: "pl-2! align-top", cell: ({ edges }) => formatNumber(edges) },
        ]}
      />
      {pairs.length > FIRST_ROWS && (
        <Button size="sm" variant="ghost" className="-my-1.5 -ml-2 self-start" onClick={() => setAll(!all)}>
          {all ? "Show fewer" : `Show all ${formatNumber(pairs.length)}`}
        </Button>
      )}
    </>
  );
}

function Pairs({ seen, definition }: { seen: SeenPairs; definition: Definition }): ReactNode {
  const { pairs, sampled, total, truncated } = seen;
  const { used, outside, unused } = pairUse(pairs, definition);
  const allowed = allowedPairs(definition).length;
  const strays = outside.reduce((sum, { edges }) => sum + edges, 0);
  const partial = sampled < total || truncated;
  return (
    <>
      <p className="text-xs text-muted">
        {allowed > 1 &&
          `${formatNumber(used.length)} of ${countOf(allowed, "allowed pair")} ${used.length === 1 ? "has" : "have"} edges. `}
        {sampled < total
          ? `From a sample: the first ${formatNumber(sampled)} of ${countOf(total, "edge")}. The rest may join other pairs.`
          : `Counted over ${total === 1 ? "its one edge" : `all ${countOf(total, "edge")}`}.`}
        {truncated && ` Only the ${formatNumber(pairs.length)} largest pairs are listed.`}
      </p>
      {used.length > 0 && <PairTable label="Pairs with edges" pairs={used} />}
      {unused.length > 0 && (
        <details>
          <summary className="cursor-pointer text-xs font-medium text-muted hover:text-ink">
            {countOf(allowed - used.length, "allowed pair")} without edges{partial && " in the sample"}
          </summary>
          <ul className="mt-1.5 flex flex-col gap-1.5 text-xs wrap-anywhere">
            {unused.map(({ from, to }) => (
              <li key={from[0]}>
                {from.join(", ")} <span className="inline-block font-semibold">→ {to.join(", ")}</span>
              </li>
            ))}
          </ul>
        </details>
      )}
      {strays > 0 && (
        <>
          <Notice tone="warning">
            {partial && "At least "}
            {countOf(strays, "edge lies", "edges lie")} outside the allowed pairs.
          </Notice>
          <PairTable label="Pairs that are not allowed" pairs={outside} />
        </>
      )}
    </>
  );
}

/** Which of a definition's pairs have edges. */
export function PairsSection({ definition }: { definition: Definition }): ReactNode {
  const { data, error } = useRead("model/pairs", { collection: definition.collection });
  return (
    <PanelSection title="Edges by pair">
      {data && <Pairs seen={data} definition={definition} />}
      {!data && (error ? <FailureNotice error={error} /> : <p className="text-muted">Counting…</p>)}
    </PanelSection>
  );
}
