import type { Written } from "@/lib/domain/changes/change";
import { endsOf } from "@/lib/domain/changes/document";
import { NODE_SIZE } from "@/lib/domain/graph/drawing/picture";
import { freePlace } from "@/lib/domain/graph/layout/free-place";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { afterWrites, type Scene } from "@/lib/domain/graph/scene/scene";
import type { Explorer } from "./explorer";
import { regroup } from "./group";
import { addByIds } from "./grow";

const ELBOW_ROOM = 140;

function placeNewVertices(explorer: Explorer, written: Written[], at?: Point): Map<string, Point> {
  const { positions } = explorer.state.scene;
  const placed = new Map<string, Point>();
  for (const { id, before, after } of written) {
    const position = positions.get(id);
    if (!after && position) explorer.vacated.set(id, position);
    if (before || !explorer.scope.vertexCollections.includes(collectionOf(id))) continue;
    const wish = explorer.vacated.get(id) ?? at;
    const taken = [...positions.values(), ...placed.values()];
    placed.set(
      id,
      wish
        ? freePlace(taken, wish, NODE_SIZE)
        : freePlace(taken, explorer.canvas?.centre() ?? { x: 0, y: 0 }, ELBOW_ROOM),
    );
  }
  return placed;
}

/** Brings the canvas in line with what was written. Earlier scenes follow too, so undoing shows nothing stale. */
export function followWrites(explorer: Explorer, all: Written[], at?: Point): void {
  const { scene, past, future } = explorer.state;
  const { vertexCollections, edgeCollections } = explorer.scope;
  const written = all.filter(
    ({ id }) =>
      [...vertexCollections, ...edgeCollections].includes(collectionOf(id)) ||
      scene.graph.edges.has(id) ||
      scene.graph.vertices.has(id),
  );
  const placed = placeNewVertices(explorer, written, at);
  const follow = (other: Scene): Scene => afterWrites(other, written, placed);
  explorer.forget(all.map(({ id }) => id));
  explorer.show(follow(scene), { past: past.map(follow), future: future.map(follow), notice: undefined });
  if (scene.positions.size > 0) explorer.canvas?.reveal([...placed.values()]);
  if (written.length > 0) regroup(explorer);

  // An edge that was made to, or turned to, a vertex that is not drawn brings that vertex in.
  const [only] = written;
  const ends = written.length === 1 ? endsOf(only?.after ?? null) : [];
  if (only && ends.some((id) => !explorer.state.scene.graph.vertices.has(id)))
    addByIds(explorer, ends, [only.id]);
}
