import { useEffect, useEffectEvent } from "react";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useOwnGraph } from "@/components/ui/annotations/own-annotations";

/** While a diagram is open: fills the team's gaps from this browser. */
export function useSharedGraph(graph: string): void {
  const { access, ready, error, offer } = useAnnotations();
  const own = useOwnGraph(graph);
  const offering =
    access === "write" && ready && !error && (own.places.length > 0 || Boolean(own.description));
  const share = useEffectEvent(() => offer({ kind: "fill-graph", annotation: own }));
  useEffect(() => void (offering && share()), [offering, own]);
}
