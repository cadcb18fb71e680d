import { useMemo } from "react";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useGraphAnnotation } from "@/components/ui/annotations/use-graph-annotation";
import { useSameJson } from "@/components/ui/annotations/use-same-json";
import { useStored } from "@/components/ui/client";
import { placesSchema, type Arrangement, type Rearrangement } from "@/lib/domain/model/diagram/arrangement";

export interface ArrangementState extends Arrangement {
  /** False until it has been read. */
  ready: boolean;
  /** False while every place is one that the layout found. */
  arranged: boolean;
  /** Shows at once. Places that nobody chose are `found`, and count only where there is none yet. */
  change: (change: Rearrangement & { found?: Rearrangement["places"] }) => void;
}

export function useArrangement(graph: string): ArrangementState {
  const { access, ready, change, changeOwn } = useAnnotations();
  const annotation = useGraphAnnotation(graph);
  // A reader's own moves hide the team's places. What the layout finds for them must not, so it is kept apart.
  const [spare, setSpare] = useStored(`model found positions/${graph}`, 1, placesSchema, []);
  const places = useSameJson([...(access === "read" ? spare : []), ...annotation.places]);
  const areas = useSameJson(annotation.areas ?? []);
  return {
    positions: useMemo(() => new Map(places), [places]),
    areas,
    ready,
    arranged: annotation.arranged,
    change({ found, ...chosen }) {
      if (found && access === "read") setSpare((current) => [...new Map([...found, ...current])]);
      // `useSharedGraph` offers these to the team.
      else if (found)
        changeOwn([{ kind: "fill-graph", annotation: { name: graph, places: found, arranged: false } }]);
      if (chosen.places ?? chosen.areas)
        void change([{ kind: "edit-graph", graph, ...chosen, areasBefore: chosen.areas && areas }]);
    },
  };
}
