import type { ReactNode } from "react";
import { Button, FailureNotice, LinkButton, Notice } from "@/components/ui";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { FIRST_LIMITS, FIRST_SECONDS, MAX_LIMIT, MAX_SECONDS } from "@/lib/domain/patterns/answer";
import { samePart } from "@/lib/domain/patterns/pattern";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Answered, LiveAnswer } from "./use-answer";

const FLAT = "shrink-0 rounded-none px-4";
const GROWTH = 5;

/** What the view leaves out of the matches, if anything. */
function describeRest({ answer: { shown, matches, found }, pattern: { view } }: Answered): string | false {
  if (shown.kind === "picture")
    return (
      shown.hasMore &&
      `Only the first matches are drawn: ${countOf(shown.vertices.length, "vertex", "vertices")} and ${countOf(shown.edges.length, "edge")}.`
    );
  // Groups of one, for which the view asks for an attribute instead.
  if (view.kind === "groups" && view.path.length === 0 && samePart(view.by, view.count)) return false;
  const total =
    shown.kind === "groups" ? shown.total : view.kind === "vertices" ? found[view.node]!.vertices : matches;
  const part = `${formatNumber(shown.rows.length)} of ${formatNumber(total)}`;
  return (
    shown.rows.length < total &&
    (shown.kind === "groups"
      ? `These are the top ${part} groups.`
      : `These are ${part} rows, the first that were found.`)
  );
}

/** Each limit that the search or the view has met, with the way on. */
export function LimitNotices({
  live,
  consoleAddress,
}: {
  live: LiveAnswer;
  consoleAddress: string;
}): ReactNode {
  const { latest, isCurrent, isRunning, error, limits, again } = live;
  if (isRunning) return null;
  const { seconds = FIRST_SECONDS } = limits;
  const button = (label: string, run: () => void): ReactNode => (
    <Button size="sm" onClick={run}>
      {label}
    </Button>
  );
  const toConsole = (
    <LinkButton size="sm" href={consoleAddress}>
      Open its AQL in the console
    </LinkButton>
  );
  const longer =
    seconds < MAX_SECONDS
      ? button(`Search for up to ${MAX_SECONDS / 60} minutes`, () => again({ seconds: MAX_SECONDS }))
      : toConsole;
  if (error) {
    const { kind } = describeFailure(error);
    const action = kind === "limit" ? longer : button("Search again", () => again());
    if (kind !== "cancelled") return <FailureNotice error={error} className={FLAT} action={action} />;
    return (
      <Notice className={FLAT} action={action}>
        The search was cancelled. {isCurrent && "These are the matches that it had found."}
      </Notice>
    );
  }
  if (!latest) return null;
  const { cut, closed, shown } = latest.answer;
  const { limit = FIRST_LIMITS[shown.kind] } = limits;
  const rest = describeRest(latest);
  return (
    <>
      {cut && (
        <Notice tone="warning" className={FLAT} action={cut === "time" ? longer : toConsole}>
          {cut === "time"
            ? `The search stopped after ${seconds} seconds`
            : "The search stopped, as it needed too much memory"}
          , so there may be more matches, and every count may be higher. A condition or fewer hops would
          narrow it.
        </Notice>
      )}
      {closed.length > 0 && (
        <Notice tone="warning" className={FLAT}>
          Ways through {closed.join(" and ")} were not followed, as you may not read{" "}
          {closed.length > 1 ? "them" : "it"}.
        </Notice>
      )}
      {rest && (
        <Notice
          className={FLAT}
          action={
            limit < MAX_LIMIT
              ? button("Show more", () => again({ limit: Math.min(MAX_LIMIT, limit * GROWTH) }))
              : toConsole
          }
        >
          {rest}
        </Notice>
      )}
    </>
  );
}
