import { useMemo } from "react";
import { useStored } from "@/components/ui/client";
import {
  areasSchema,
  placesSchema,
  type Arrangement,
  type Rearrangement,
} from "@/lib/domain/model/diagram/arrangement";

export interface ArrangementState extends Arrangement {
  /** False until it has been read. */
  ready: boolean;
  /** Shows at once. */
  change: (change: Rearrangement) => void;
}

export function useArrangement(graph: string): ArrangementState {
  const [places, setPlaces, ready] = useStored(`model positions/${graph}`, 1, placesSchema, []);
  const [areas, setAreas] = useStored(`model areas/${graph}`, 1, areasSchema, []);
  return {
    positions: useMemo(() => new Map(places), [places]),
    areas,
    ready,
    change({ places: moved, areas: grouped }) {
      if (moved) setPlaces((current) => [...new Map([...current, ...moved])]);
      if (grouped) setAreas(grouped);
    },
  };
}
