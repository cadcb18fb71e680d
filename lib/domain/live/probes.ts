import { z } from "zod";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Topic } from "@/lib/domain/wire/topics";

/** What can be asked of one collection. Its `revision` changes with every write to its documents. */
export type Aspect = "revision" | "count" | "schema" | "indexes";

/** A cheap question whose answer, its mark, changes when a part of the database does. */
export type Probe =
  /** The graphs, and the collections that the user may read. */
  "catalogue" | `${Aspect}/${string}`;

export const probeSchema = z.custom<Probe>(
  (value) =>
    typeof value === "string" && /^(catalogue|(revision|count|schema|indexes)\/[^/]{1,256})$/.test(value),
  "A probe is “catalogue”, or revision, count, schema or indexes, a slash and a collection.",
);

/** Compared for equality only. Null where it is not known yet. */
export type Marks = Partial<Record<Probe, string | null>>;

/** How the browser tells when an answer is out of date: by its marks, which were read just before it. */
export interface Watch {
  marks: Marks;
  /** It costs much, so it follows a stream of changes only now and then. */
  slow?: boolean;
}

/** A mark just before and just after one's own save. */
export type Move = [probe: Probe, before: string, after: string];

/** A request with this header is answered with a `Watch` beside its value. */
export const WATCH_HEADER = "x-edgewise-watch";

/** Of the probes that cost a request each, one poll takes this many. */
export const MAX_REQUESTS = 24;
export const MAX_PROBES = 2000;

/** A read of more collections than this names its probes itself, or is not followed. */
const MAX_IMPLIED = 8;

const TEAM_TOPICS: Partial<Record<Topic, { name: string }>> = {
  history: TEAM.history,
  comments: TEAM.comments,
  proposals: TEAM.proposals,
  "saved-items": TEAM.shared,
  annotations: TEAM.shared,
  inbox: TEAM.shared,
  settings: TEAM.settings,
};

export function probesOf(aspect: Aspect, collections: Iterable<string>): Probe[] {
  return [...new Set(collections)].map((name): Probe => `${aspect}/${name}`);
}

export function probedCollection(probe: Probe): string {
  return probe.slice(probe.indexOf("/") + 1);
}

/** Counts and schemas all come from one query. */
export function costsRequest(probe: Probe): boolean {
  return /^(revision|indexes)\//.test(probe);
}

export function isOfStructure(probe: Probe): boolean {
  return !/^(revision|count)\//.test(probe);
}

/** "structure" has none, as the outline watches it for all, and nor has a topic that spans every collection. */
export function probesFor(topics: Topic[]): Probe[] {
  const data = new Set(topics.flatMap((topic) => topic.split("/").slice(1, 2).map(decodeURIComponent)));
  const team = topics.flatMap((topic) => TEAM_TOPICS[topic]?.name ?? []);
  return probesOf("revision", [...team, ...(data.size <= MAX_IMPLIED ? data : [])]);
}

/**
 * The probes for one poll. Where they are too many, each list gets its turn, with those of its probes that have
 * waited longest, so that a large model does not delay the form beside it.
 */
export function chooseProbes(lists: Probe[][], askedIn: ReadonlyMap<Probe, number>): Probe[] {
  const queues = lists.map((list) =>
    list.filter(costsRequest).sort((a, b) => (askedIn.get(a) ?? 0) - (askedIn.get(b) ?? 0)),
  );
  const ranked = queues
    .flatMap((queue) => queue.map((probe, place) => ({ probe, place, asked: askedIn.get(probe) ?? 0 })))
    .sort((a, b) => a.place - b.place || a.asked - b.asked);
  const costly = [...new Set(ranked.map(({ probe }) => probe))].slice(0, MAX_REQUESTS);
  return [...costly, ...new Set(lists.flat().filter((probe) => !costsRequest(probe)))].slice(0, MAX_PROBES);
}
