import { useEffect, useState } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { useFollower } from "@/components/ui/client";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { probedCollection, probesOf, type Probe } from "@/lib/domain/live/probes";
import type { Scope } from "@/lib/domain/explorer/scope";
import type { Explorer } from "./explorer";
import { CanvasUpdater } from "./follow-others";
import { PendingCreations } from "./follow-pending";

/** The canvas follows what others change, and what this user proposes. */
export function useFollowing(explorer: Explorer, { vertexCollections, edgeCollections }: Scope): void {
  const pending = usePendingChanges();
  const [updater] = useState(() => new CanvasUpdater(explorer));
  const [creations] = useState(() => new PendingCreations(explorer));
  function probesOfDrawn(): Probe[] {
    const { vertices, edges } = explorer.state.scene.graph;
    return probesOf("revision", [...vertices.keys(), ...edges.keys()].map(collectionOf));
  }
  useFollower(
    probesOf("revision", [...vertexCollections, ...edgeCollections]),
    (changed) => updater.follow(changed.map(probedCollection), pending),
    probesOfDrawn,
  );
  useEffect(() => {
    const follow = (): void => void (explorer.state.working || creations.follow(pending));
    follow();
    if (pending.size === 0 && !explorer.state.working) return;
    return explorer.store.subscribe((now, before) => {
      // After the change that is being announced has reached all its listeners.
      if (now.scene.graph !== before.scene.graph || now.working !== before.working) queueMicrotask(follow);
    });
  }, [explorer, creations, pending]);
}
