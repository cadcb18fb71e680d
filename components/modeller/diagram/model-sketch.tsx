import { useMemo, type ReactNode } from "react";
import { useCollectionLook } from "@/components/ui/collections/use-collection-look";
import { useDatabase } from "@/components/ui/client";
import { boxAround, cornersOf, sizeOf, type Point } from "@/lib/domain/graph/layout/geometry";
import { defaultLooks } from "@/lib/domain/graph/style/collection-look";
import type { Diagram } from "@/lib/domain/model/diagram/diagram";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import { CELL } from "@/lib/domain/model/diagram/slots";
import { useDrawing } from "./diagram-jobs";
import { DrawingLayers } from "./drawing-layers";
import { THEME } from "./theme-colours";

/** Room for a few fields on each card and line. */
const SPREAD = { x: 380 / CELL.width, y: 230 / CELL.height };

/** A drawing ends at its outermost positions. These leave room for a loop's label; no collection has a slash. */
const MARGINS: [string, Point][] = [
  ["/left", { x: -2 * CELL.width, y: -CELL.height / 2 }],
  ["/right", { x: 2 * CELL.width, y: -CELL.height / 2 }],
];

interface ModelSketchProps {
  label: string;
  diagram: Diagram;
  positions: Map<string, Point>;
}

/** A small model, drawn as in the modeller but only to be looked at. What does not exist yet is dashed. */
export function ModelSketch({ label, diagram, positions }: ModelSketchProps): ReactNode {
  const { collections } = useDatabase();
  const lookOf = useCollectionLook();
  const { data: drawing, isFetching } = useDrawing(diagram, new Map([...positions, ...MARGINS]), SPREAD);
  const paints = useMemo((): Paints => {
    const given = new Map(collections.map(({ name }) => [name, lookOf(name)]));
    const [cards, links] = [drawing?.cards ?? [], drawing?.links ?? []];
    const drawn = [
      ...cards.map(({ card }) => ({ name: card.id, type: "document" as const })),
      ...links.map(({ link }) => ({ name: link.id, type: "edge" as const })),
    ];
    return { colours: THEME, lookOf: defaultLooks(drawn, [], given), isDrafted: (id) => !given.has(id) };
  }, [collections, lookOf, drawing]);
  const parts = drawing ? [...drawing.cards, ...drawing.links] : [];
  const box = boxAround(
    [
      ...parts.flatMap((part) => (part.box ? cornersOf(part.box) : [])),
      ...(drawing?.links ?? []).flatMap(({ arrows }) => arrows.flatMap(({ points }) => points)),
    ],
    8,
  );
  return (
    <div
      role="img"
      aria-label={label}
      aria-busy={isFetching}
      className="flex min-h-36 items-center justify-center bg-canvas p-3"
    >
      {drawing && box && (
        <svg
          {...sizeOf(box)}
          viewBox={`${box.x1} ${box.y1} ${sizeOf(box).width} ${sizeOf(box).height}`}
          className="h-auto max-w-full"
        >
          <DrawingLayers
            drawing={drawing}
            paints={paints}
            selected={undefined}
            pointed={undefined}
            dragged={undefined}
          />
        </svg>
      )}
    </div>
  );
}
