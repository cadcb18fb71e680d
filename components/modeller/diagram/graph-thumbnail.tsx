import { useMemo, type ReactNode } from "react";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import { useCollectionLook } from "@/components/ui/collections/use-collection-look";
import { vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import { boxAround, sizeOf, type Point } from "@/lib/domain/graph/layout/geometry";
import { linkOf, type Diagram } from "@/lib/domain/model/diagram/diagram";
import { clipText } from "@/lib/domain/model/diagram/text-width";
import { usePlaces } from "./diagram-jobs";
import { useArrangement } from "./use-arrangement";

const FRAME = { width: 272, height: 148 };
/** Past this many collections, names would not be readable. */
const MAX_NAMED = 8;

/** A graph's diagram in small: a disc for each collection, where the modeller has its card. */
export function GraphThumbnail({ graph }: { graph: NamedGraph }): ReactNode {
  const lookOf = useCollectionLook();
  const { positions: known, ready } = useArrangement(graph.name);
  const diagram = useMemo(
    (): Diagram => ({
      cards: vertexCollectionsOf(graph).map((id) => ({ id, title: id, fields: [] })),
      links: graph.edgeDefinitions
        .toSorted((a, b) => (a.collection < b.collection ? -1 : 1))
        .map(({ collection, from, to }) =>
          linkOf({ name: collection, from: from.toSorted(), to: to.toSorted() }, { fields: [] }),
        ),
      areas: [],
    }),
    [graph],
  );
  const { positions } = usePlaces(ready ? diagram : undefined, known);
  const box = positions && boxAround(positions.values());
  const named = diagram.cards.length <= MAX_NAMED;
  const radius = named ? 10 : diagram.cards.length <= 20 ? 8 : diagram.cards.length <= 60 ? 5 : 2.5;
  const margin = named ? { x: 42, top: 20, bottom: 30 } : { x: 16, top: 12, bottom: 12 };

  function placeOf(id: string): Point {
    const [{ x, y }, { width, height }] = [positions!.get(id)!, sizeOf(box!)];
    return {
      x: margin.x + (width ? (x - box!.x1) / width : 0.5) * (FRAME.width - 2 * margin.x),
      y: margin.top + (height ? (y - box!.y1) / height : 0.5) * (FRAME.height - margin.top - margin.bottom),
    };
  }

  function lineOf(from: string, to: string): string {
    const [a, b] = [placeOf(from), placeOf(to)];
    if (from === to) return `M${a.x} ${a.y}a${radius * 0.8} ${radius * 0.8} 0 1 1 .1 .1`;
    // A slight bow keeps a line from hiding behind a collection that it only passes.
    return `M${a.x} ${a.y}Q${(a.x + b.x) / 2 + (b.y - a.y) / 6} ${(a.y + b.y) / 2 - (b.x - a.x) / 6} ${b.x} ${b.y}`;
  }

  return (
    <svg
      role="img"
      aria-label={`Diagram of ${graph.name}`}
      aria-busy={!positions}
      viewBox={`0 0 ${FRAME.width} ${FRAME.height}`}
      height={FRAME.height}
      className="w-full rounded-md border bg-canvas"
    >
      {box &&
        diagram.links.map(({ id, from, to, junction }) => (
          <path
            key={id}
            d={
              junction
                ? [...from.map((end) => lineOf(end, id)), ...to.map((end) => lineOf(id, end))].join("")
                : lineOf(from[0]!, to[0]!)
            }
            fill="none"
            stroke={lookOf(id).color}
            strokeWidth={named ? 1.25 : 0.75}
            opacity={0.75}
          />
        ))}
      {box &&
        diagram.links
          .filter(({ junction }) => junction)
          .map(({ id }) => (
            <circle key={id} cx={placeOf(id).x} cy={placeOf(id).y} r={radius / 3} fill={lookOf(id).color} />
          ))}
      {box &&
        diagram.cards.map(({ id }) => {
          const { x, y } = placeOf(id);
          return (
            <g key={id}>
              <title>{id}</title>
              <svg x={x - radius} y={y - radius} width={2 * radius} height={2 * radius}>
                <LookIcon {...lookOf(id)} className="" />
              </svg>
              {named && (
                <text
                  x={x}
                  y={y + radius + 12}
                  textAnchor="middle"
                  fontSize={11}
                  strokeWidth={3}
                  paintOrder="stroke"
                  className="fill-ink stroke-canvas"
                >
                  {clipText(id, 11, 84)}
                </text>
              )}
            </g>
          );
        })}
    </svg>
  );
}
