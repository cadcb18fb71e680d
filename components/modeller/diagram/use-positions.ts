import { useEffect, useEffectEvent, useMemo } from "react";
import { z } from "zod";
import { useStored } from "@/components/ui/client";
import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import type { Diagram } from "@/lib/domain/model/diagram/diagram";
import { placeNodes } from "@/lib/domain/model/diagram/place-nodes";

const placesSchema = z.array(z.tuple([z.string(), z.object({ x: z.number(), y: z.number() })]));

interface Placement {
  positions: Positions;
  move: (moved: Iterable<[string, Point]>) => void;
  /** Lays the whole diagram out afresh. */
  tidy: () => void;
}

/** Where the nodes are, kept in this browser. `onPlaced` follows whenever some had to be found a place. */
export function usePositions(graph: string, diagram: Diagram, onPlaced: () => void): Placement {
  const [places, setPlaces] = useStored(`model positions/${graph}`, 1, placesSchema, []);
  const positions = useMemo(() => placeNodes(diagram, new Map(places)), [diagram, places]);
  const move: Placement["move"] = (moved) => setPlaces((current) => [...new Map([...current, ...moved])]);
  const keep = useEffectEvent(() => {
    const placed = [...positions].filter(([id]) => !places.some(([known]) => known === id));
    if (placed.length === 0) return;
    move(placed);
    onPlaced();
  });
  useEffect(() => keep(), [positions]);
  return { positions, move, tidy: () => setPlaces([]) };
}
