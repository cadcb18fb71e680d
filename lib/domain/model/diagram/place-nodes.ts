import dagre from "@dagrejs/dagre";
import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import type { Diagram, DiagramArrow } from "./diagram";

const ROOM = { width: 120, height: 90 };
const CELL = { width: 220, height: 190 };
const COLUMNS = 3;
const RING_GAP = 40;
const ARROW_CLEARANCE = 45;

/** Sources on the left and targets on the right, with the unconnected collections in rows below. */
function arrange({ nodes, arrows }: Diagram): Positions {
  const graph = new dagre.graphlib.Graph().setGraph({
    rankdir: "LR",
    nodesep: 60,
    edgesep: 220,
    ranksep: 110,
  });
  // Numbered, because dagre keeps names as the attributes of plain objects.
  const keyOf = (id: string): string => `n${nodes.findIndex((node) => node.id === id)}`;
  const links = arrows.filter(({ source, target }) => source !== target);
  for (const { source, target } of links) {
    graph.setNode(keyOf(source), { ...ROOM }).setNode(keyOf(target), { ...ROOM });
    if (!graph.hasEdge(keyOf(target), keyOf(source))) graph.setEdge(keyOf(source), keyOf(target), {});
  }
  if (links.length > 0) dagre.layout(graph);
  const top = links.length > 0 ? (graph.graph().height ?? 0) + ROOM.height : 0;
  const loose = nodes.filter(({ id }) => !graph.hasNode(keyOf(id)));
  const columns = Math.max(COLUMNS, Math.ceil(Math.sqrt(loose.length)));
  return new Map(
    nodes.map((node) => {
      const at = loose.indexOf(node);
      const { x, y } =
        at < 0
          ? graph.node(keyOf(node.id))
          : {
              x: ROOM.width / 2 + (at % columns) * CELL.width,
              y: top + Math.floor(at / columns) * CELL.height,
            };
      return [node.id, { x, y }];
    }),
  );
}

function distanceToLine(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return Math.hypot(from.x + share * dx - point.x, from.y + share * dy - point.y);
}

/** Clear of the other nodes, and of the arrows between them. */
function isFree(point: Point, room: typeof ROOM, { arrows }: Diagram, places: Positions): boolean {
  const clearsNode = ({ x, y }: Point): boolean =>
    Math.abs(x - point.x) >= room.width || Math.abs(y - point.y) >= room.height;
  const clearsArrow = ({ source, target }: DiagramArrow): boolean => {
    const [from, to] = [places.get(source), places.get(target)];
    return !from || !to || distanceToLine(point, from, to) >= ARROW_CLEARANCE;
  };
  return [...places.values()].every(clearsNode) && arrows.every(clearsArrow);
}

/** The first spot that fits, on ever wider rings around `centre`. */
function spotNear(centre: Point, fits: (point: Point) => boolean): Point {
  for (let ring = 0; ; ring++) {
    const spots = Math.max(1, ring * 4);
    for (let spot = 0; spot < spots; spot++) {
      const angle = (2 * Math.PI * spot) / spots;
      const point = {
        x: centre.x + ring * RING_GAP * Math.cos(angle),
        y: centre.y + ring * RING_GAP * Math.sin(angle),
      };
      if (fits(point)) return point;
    }
  }
}

function centreOf(points: Point[]): Point {
  const mean = (axis: keyof Point): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean("x"), y: mean("y") };
}

/** A place for every node. Those in `known` stay put, and the others find room among them. */
export function placeNodes(diagram: Diagram, known: Positions): Positions {
  const places = new Map([...known].filter(([id]) => diagram.nodes.some((node) => node.id === id)));
  if (places.size === 0) return arrange(diagram);
  const unplaced = diagram.nodes.filter(({ id }) => !places.has(id));
  for (const { id, junction } of unplaced.sort((a, b) => Number(a.junction) - Number(b.junction))) {
    const neighbours = diagram.arrows
      .filter(({ source, target }) => source === id || target === id)
      .flatMap(({ source, target }) => places.get(source === id ? target : source) ?? []);
    const centre = centreOf(neighbours.length > 0 ? neighbours : [...places.values()]);
    places.set(
      id,
      spotNear(centre, (point) => isFree(point, junction ? ROOM : CELL, diagram, places)),
    );
  }
  return places;
}
