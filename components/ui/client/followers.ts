import type { Query } from "@tanstack/react-query";
import type { Marks, Move, Probe, Watch } from "@/lib/domain/live/probes";
import { absorb } from "@/lib/domain/live/staleness";
import { answerIn, queryClient, READS } from "./cache";

/** Something on screen that follows others' changes: a cached read, or what was given to `addFollower`. */
export interface Follower {
  /** Stays the same from one poll to the next. */
  identity: object;
  /** Replaced when it has loaded anew; undefined while it is loading. */
  watch: () => Watch | undefined;
  urgent?: () => Probe[];
  reload: (changed: Marks) => Promise<unknown>;
}

const added = new Set<Follower>();
const listeners = new Set<() => void>();

/** For what is not a cached read. Gives the function that removes it. */
export function addFollower(follower: Follower): () => void {
  added.add(follower);
  pollSoon();
  return () => void added.delete(follower);
}

export function pollSoon(): void {
  for (const listener of listeners) listener();
}

export function onPollSoon(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function followerOf(query: Query): Follower {
  return {
    identity: query,
    watch: () => (query.state.fetchStatus === "idle" ? answerIn(query)?.watch : undefined),
    reload: () =>
      queryClient().refetchQueries({ queryKey: query.queryKey, exact: true }, { cancelRefetch: false }),
  };
}

export function followersIn(database: string): Follower[] {
  const queries = queryClient()
    .getQueryCache()
    .findAll({ queryKey: [READS, database], type: "active" });
  return [...queries.map(followerOf), ...added];
}

/** After a save of this page, whose result is on screen already or is being reloaded. */
export function absorbOwnSave(database: string, moves: Move[]): void {
  for (const follower of followersIn(database)) absorb(follower.watch()?.marks ?? {}, moves);
}
