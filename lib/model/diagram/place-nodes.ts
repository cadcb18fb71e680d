import dagre from "@dagrejs/dagre";
import type { Point, Positions } from "@/lib/drawing/geometry";
import type { Diagram } from "./diagram";

const ROOM = { width: 120, height: 90 };
const CELL = { width: 240, height: 160 };
const COLUMNS = 3;

/** Sources on the left and targets on the right, with the unconnected collections in rows below. */
function arrange({ nodes, arrows }: Diagram): Positions {
  const graph = new dagre.graphlib.Graph().setGraph({ rankdir: "LR", nodesep: 50, ranksep: 110 });
  // Numbered, because dagre keeps names as the attributes of plain objects.
  const keyOf = (id: string): string => `n${nodes.findIndex((node) => node.id === id)}`;
  const links = arrows.filter(({ source, target }) => source !== target);
  for (const { source, target } of links) {
    graph.setNode(keyOf(source), { ...ROOM }).setNode(keyOf(target), { ...ROOM });
    graph.setEdge(keyOf(source), keyOf(target), {});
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

function isFree(point: Point, places: Positions, room: typeof ROOM): boolean {
  const clears = ({ x, y }: Point): boolean =>
    Math.abs(x - point.x) >= room.width || Math.abs(y - point.y) >= room.height;
  return [...places.values()].every(clears);
}

/** The first free spot on ever wider rings around `centre`. */
function freeSpotNear(centre: Point, places: Positions, room: typeof ROOM): Point {
  for (let ring = 0; ; ring++) {
    for (let step = 0; step < Math.max(1, ring * 6); step++) {
      const angle = (step * Math.PI) / (3 * Math.max(1, ring));
      const reach = ring * room.width * 1.05;
      const point = { x: centre.x + reach * Math.cos(angle), y: centre.y + reach * Math.sin(angle) };
      if (isFree(point, places, room)) return point;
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
    places.set(id, freeSpotNear(centre, places, junction ? ROOM : CELL));
  }
  return places;
}
