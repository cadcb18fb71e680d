"use client";
import { createContext, use, useEffect, useEffectEvent, useMemo, type ReactNode } from "react";
import { defaultLooks, type CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { sameJson } from "@/lib/domain/json/same-json";
import { annotate, type AnnotationChange } from "@/lib/domain/model/annotations/annotate";
import type { CollectionAnnotation, GraphAnnotation } from "@/lib/domain/model/annotations/annotations";
import { visibleCollections } from "@/lib/domain/model/annotations/layers";
import { looksOf } from "@/lib/domain/model/annotations/looks";
import { TEAM } from "@/lib/domain/team/team-collections";
import { useDatabase } from "../client/database-context";
import { useChangeOwn, useOwnCollections } from "./own-annotations";
import { useSameJson } from "./use-same-json";
import { useTeamAnnotations } from "./use-team-annotations";

export interface AnnotationsState {
  /** What this user may do with the team's annotations. Short of `write`, their changes stay in this browser. */
  access: "none" | "read" | "write";
  /** False until both the team's and this browser's have been read. */
  ready: boolean;
  /** Why the team's could not be read. */
  error: Error | null;
  teamGraphs: GraphAnnotation[];
  /** The team's and this browser's together. */
  collections: CollectionAnnotation[];
  /** Shows at once, and says later whether it was stored. */
  change: (changes: AnnotationChange[]) => Promise<boolean>;
  /** For this browser alone, as when the server has changed the team's already. */
  changeOwn: (changes: AnnotationChange[]) => void;
  /** As `change`, for what fills gaps: it sends nothing if there are none. */
  offer: (change: AnnotationChange) => void;
}

const AnnotationsContext = createContext<AnnotationsState | null>(null);
/** Apart from the rest, so that moving a card does not render every icon again. */
export const LookContext = createContext<(name: string) => CollectionLook>(defaultLooks([]));

/** Reads the open database's annotations once for all its screens. */
export function AnnotationsProvider({ children }: { children: ReactNode }): ReactNode {
  const { teamCollections, writable, collections: existing, graphs } = useDatabase();
  const { name } = TEAM.shared;
  const access = writable.includes(name) ? "write" : teamCollections.includes(name) ? "read" : "none";
  const { annotations: team, loading, error, send } = useTeamAnnotations(access !== "none");
  const [own, changeOwn] = [useOwnCollections(), useChangeOwn()];
  const ready = own !== undefined && !loading;
  const collections = useSameJson(visibleCollections(team.collections, own ?? [], access === "write"));
  const { lookOf, unstored } = useMemo(
    () =>
      looksOf(
        collections,
        existing,
        graphs.flatMap(({ edgeDefinitions }) => edgeDefinitions),
      ),
    [collections, existing, graphs],
  );

  // Only the modeller hands default looks on to the team, so that merely looking at data writes nothing.
  const fresh = useSameJson(ready && !error ? unstored : []);
  const keep = useEffectEvent(() => changeOwn([{ kind: "fill-collections", collections: fresh }]));
  useEffect(() => void (fresh.length > 0 && keep()), [fresh]);

  const state: AnnotationsState = {
    access,
    ready,
    error,
    teamGraphs: team.graphs,
    collections,
    changeOwn,
    async change(changes) {
      if (access === "write") return send(changes);
      changeOwn(changes);
      return true;
    },
    offer(change) {
      if (access !== "write") changeOwn([change]);
      else if (!sameJson(annotate(team, change), team)) void send([change]);
    },
  };
  return (
    <AnnotationsContext value={state}>
      <LookContext value={lookOf}>{children}</LookContext>
    </AnnotationsContext>
  );
}

export function useAnnotations(): AnnotationsState {
  const state = use(AnnotationsContext);
  if (!state) throw new Error("useAnnotations needs an AnnotationsProvider above it.");
  return state;
}
