import { clsx } from "clsx";
import { Code, RefreshCw, SearchX } from "lucide-react";
import { useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Button, EmptyState, IconButton, Spinner, Tabs } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { queryAddress } from "@/lib/domain/console/console-query";
import { FIRST_LIMITS } from "@/lib/domain/patterns/answer";
import { nameOfPart } from "@/lib/domain/patterns/describe-pattern";
import type { GraphAccess } from "@/lib/domain/patterns/model-steps";
import { FIRST_VIEW, matchedNodes, type Pattern, type View } from "@/lib/domain/patterns/pattern";
import { patternQuery } from "@/lib/domain/patterns/pattern-query";
import { countOf } from "@/lib/domain/text/format";
import { GroupsView } from "./groups-view";
import { LimitNotices } from "./limit-notices";
import { PictureView } from "./picture-view";
import { QueryPanel } from "./query-panel";
import { MatchesView, VerticesView, type ViewProps } from "./rows-views";
import type { Answered, LiveAnswer } from "./use-answer";
import { ViewBar } from "./view-bar";
import { ViewChoices } from "./view-choices";

interface ResultsProps {
  access: GraphAccess;
  pattern: Pattern;
  live: LiveAnswer;
  onView: (view: View) => void;
}

type Tab = "rows" | "picture" | "groups";
const TABS: { value: Tab; label: string }[] = [
  { value: "rows", label: "Rows" },
  { value: "picture", label: "Picture" },
  { value: "groups", label: "Groups" },
];

function tabOf({ kind }: View): Tab {
  return kind === "picture" || kind === "groups" ? kind : "rows";
}

function firstViewOf(tab: Tab, pattern: Pattern): View {
  if (tab !== "groups") return tab === "rows" ? FIRST_VIEW : { kind: "picture" };
  return { kind: "groups", by: { node: 0 }, path: [], count: { node: matchedNodes(pattern).at(-1)! } };
}

function ShownView({
  graph,
  answer: { shown },
  pattern,
  frame,
}: Answered & Pick<ViewProps<never>, "frame"> & { graph: string }): ReactNode {
  const { view } = pattern;
  if (shown.kind === "picture") return <PictureView graph={graph} rows={shown} frame={frame} />;
  if (shown.kind === "matches") return <MatchesView pattern={pattern} rows={shown.rows} frame={frame} />;
  if (shown.kind === "groups")
    return (
      view.kind === "groups" && <GroupsView pattern={pattern} view={view} rows={shown.rows} frame={frame} />
    );
  return (
    view.kind === "vertices" && (
      <VerticesView pattern={pattern} node={view.node} rows={shown.rows} frame={frame} />
    )
  );
}

function summaryOf({ answer, pattern }: Answered, isWhole: boolean): string {
  const matches = countOf(answer.matches, "match", "matches");
  const { view } = pattern;
  const listed =
    view.kind === "vertices" && matchedNodes(pattern).length > 1 && answer.found[view.node]!.vertices;
  return `${isWhole ? "" : "At least "}${listed ? `${countOf(listed, "vertex", "vertices")} in ${matches}` : matches}`;
}

export function Results({ access, pattern, live, onView }: ResultsProps): ReactNode {
  const { database } = useDatabase();
  const [showsQuery, setShowsQuery] = useState(false);
  const { latest, isCurrent, isRunning, progress, error } = live;
  const current = isCurrent ? latest : undefined;
  const start = current?.answer.start;
  const query = patternQuery(
    access,
    pattern,
    start?.node ?? 0,
    live.limits.limit ?? FIRST_LIMITS[pattern.view.kind],
  );
  const address = queryAddress(database, query);
  const isWhole = !isRunning && !error && !latest?.answer.cut;
  // The answer before stays in view, faded, while the next is on its way.
  const shown =
    current ??
    (isRunning && latest && tabOf(latest.pattern.view) === tabOf(pattern.view) ? latest : undefined);

  // The bar lies outside the views, so that an open list of choices outlasts the coming of an answer.
  const [actionSlot, setActionSlot] = useState<HTMLElement | null>(null);
  const frame: ViewProps<never>["frame"] = (actions, content) => (
    <>
      {actionSlot && createPortal(actions, actionSlot)}
      {content}
    </>
  );
  const nothing = current && isWhole && (
    <EmptyState icon={<SearchX />} title="Nothing matches">
      Loosen a condition, turn a step round, or allow more hops. “Is” heeds upper and lower case; “contains”
      does not.
    </EmptyState>
  );
  const aside = (
    <div className="flex items-center gap-1">
      <p aria-live="polite" className="flex items-center gap-1.5 pr-1 text-muted tabular-nums">
        {isRunning && <Spinner />}
        {isRunning &&
          `Searching…${progress ? ` ${Math.floor((100 * progress.done) / progress.total)}%` : ""} `}
        {current && (!isRunning || progress?.answer) && (
          <span className="font-medium text-ink">{summaryOf(current, isWhole)}</span>
        )}
      </p>
      {isRunning ? (
        <Button size="sm" onClick={live.cancel}>
          Cancel
        </Button>
      ) : (
        <IconButton size="sm" label="Refresh the result" icon={<RefreshCw />} onClick={() => live.again()} />
      )}
      <Button
        size="sm"
        variant="ghost"
        icon={<Code />}
        aria-pressed={showsQuery}
        onClick={() => setShowsQuery(!showsQuery)}
      >
        AQL
      </Button>
    </div>
  );
  return (
    <section aria-label="Result" aria-busy={isRunning} className="flex min-h-0 flex-1">
      <Tabs
        label="Show as"
        tabs={TABS}
        value={tabOf(pattern.view)}
        onChange={(tab) => onView(firstViewOf(tab, pattern))}
        aside={aside}
        className="min-w-0"
      >
        <ViewBar actionsRef={setActionSlot}>
          <ViewChoices pattern={pattern} onChange={onView} />
        </ViewBar>
        <LimitNotices live={live} consoleAddress={address} />
        <div
          className={clsx(
            "flex min-h-0 flex-1 flex-col transition-opacity",
            !isCurrent && "opacity-50 delay-200",
          )}
        >
          {shown && shown.answer.matches > 0 ? (
            <ShownView {...shown} graph={access.graph.name} frame={frame} />
          ) : (
            nothing
          )}
        </div>
      </Tabs>
      {showsQuery && (
        <QueryPanel
          query={query}
          address={address}
          start={start && nameOfPart(pattern, { node: start.narrowest })}
        />
      )}
    </section>
  );
}
