import { useEffect, useEffectEvent, useMemo, useState } from "react";
import { z } from "zod";
import { useRead, useStored } from "@/components/ui/client";
import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import { diagramOf, type Diagram } from "@/lib/domain/model/diagram/diagram";
import { foldAreas, showAlone } from "@/lib/domain/model/diagram/views";
import { fieldsOf } from "@/lib/domain/model/fields/rule-tree";
import { storedAs } from "@/lib/domain/model/live-state";
import { findByName } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";
import { usePlaces } from "./diagram-jobs";
import type { ArrangementState } from "./use-arrangement";

export interface PlacedDiagram {
  diagram: Diagram;
  positions: Positions;
}

export interface DiagramState {
  /** The drafted model, before anything is folded or left out. */
  whole: Diagram;
  /** Of the whole. */
  positions: Positions | undefined;
  /** What is on the canvas. It lags behind while places are being found. */
  shown: PlacedDiagram | undefined;
  placing: boolean;
  error: Error | null;
  folded: string[];
  setFolded: (names: string[]) => void;
  /** The area, collection or definition that is shown by itself. */
  alone: string | undefined;
  setAlone: (id: string | undefined) => void;
  /** Unfolds, or shows all again, if that is needed to see a collection or definition. */
  uncover: (id: string) => void;
  /** Changes with the part that is shown. */
  fitKey: string;
}

const namesSchema = z.array(z.string());
const NOWHERE: Positions = new Map();

/** The drafted model with its counts, and for a collection with no rule, the fields in its data. */
function useWholeDiagram({ areas }: ArrangementState): Diagram {
  const { model, live } = useDraft();
  const collections = live.collections
    .filter(({ count, settings }) => count && fieldsOf(settings.schema?.rule ?? {}).length === 0)
    .map(({ name }) => name);
  const seen = useRead(
    "model/seen-fields",
    { collections },
    { enabled: collections.length > 0, keepPrevious: true },
  ).data;
  return useMemo(
    () =>
      diagramOf(model, areas, (collection) => {
        const stored = storedAs(live, collection);
        return { count: stored?.count, fields: seen?.find(([name]) => name === stored?.name)?.[1] };
      }),
    [model, live, areas, seen],
  );
}

export function useDiagram(graph: string, arrangement: ArrangementState): DiagramState {
  const whole = useWholeDiagram(arrangement);
  const [folded, setFolded] = useStored(`folded areas/${graph}`, 1, namesSchema, []);
  const [wanted, setAlone] = useState<string>();
  const places = usePlaces(arrangement.ready ? whole : undefined, arrangement.positions);

  const keep = useEffectEvent((positions: Positions) => {
    const found = [...positions].filter(([id]) => !arrangement.positions.has(id)) as [string, Point][];
    if (found.length > 0) arrangement.change({ found });
  });
  useEffect(() => places.positions && keep(places.positions), [places.positions]);

  const part = useMemo(() => {
    const diagram = wanted === undefined ? undefined : showAlone(whole, wanted);
    return diagram?.cards.length ? diagram : undefined;
  }, [whole, wanted]);
  // A part gets a layout of its own, as its cards may lie far apart in the whole.
  const partPlaces = usePlaces(part, NOWHERE);
  const current = useMemo(() => {
    if (part) return partPlaces.positions && { diagram: part, positions: partPlaces.positions };
    return places.positions && foldAreas(whole, places.positions, folded);
  }, [part, partPlaces.positions, whole, places.positions, folded]);
  const [last, setLast] = useState(current);
  if (current && current !== last) setLast(current);

  function uncover(id: string): void {
    const has = (diagram?: Diagram): boolean =>
      [...(diagram?.cards ?? []), ...(diagram?.links ?? [])].some((each) => each.id === id);
    if (!has(whole) || has(current?.diagram)) return;
    const card = whole.links.find((link) => link.id === id)?.from[0] ?? id;
    setAlone(undefined);
    setFolded(folded.filter((name) => !findByName(whole.areas, name)?.collections.includes(card)));
  }

  return {
    uncover,
    fitKey: JSON.stringify([part && wanted, folded]),
    whole,
    positions: places.positions,
    shown: current ?? last,
    placing: !current,
    error: places.error ?? partPlaces.error,
    folded,
    setFolded,
    alone: part && wanted,
    setAlone,
  };
}
