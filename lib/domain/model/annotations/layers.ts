import { fillCollections, fillGraph } from "./annotate";
import type { CollectionAnnotation, GraphAnnotation } from "./annotations";

// A user sees the team's annotations and this browser's together. Those of the browser only fill gaps, except that
// someone who cannot share keeps their own moves, areas, colours and icons on top.

export function visibleGraph(team: GraphAnnotation, own: GraphAnnotation, shares: boolean): GraphAnnotation {
  const filled = fillGraph(team, own);
  if (shares) return filled;
  const places = own.arranged ? fillGraph(own, team).places : filled.places;
  return { ...filled, places, areas: own.areas ?? team.areas };
}

export function visibleCollections(
  team: CollectionAnnotation[],
  own: CollectionAnnotation[],
  shares: boolean,
): CollectionAnnotation[] {
  const chosen = shares ? [] : own.map(({ name, color, icon }) => ({ name, color, icon }));
  return fillCollections(fillCollections(chosen, team), own);
}
