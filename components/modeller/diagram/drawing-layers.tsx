import { createElement, memo, useMemo, type ReactNode } from "react";
import { boxesMeet, type Point } from "@/lib/domain/graph/layout/geometry";
import { neighbourhood } from "@/lib/domain/model/diagram/diagram";
import { withLabels, type Drawing, type DrawnLink } from "@/lib/domain/model/diagram/draw-diagram";
import type { Mark } from "@/lib/domain/model/diagram/marks";
import {
  paintArea,
  paintArrow,
  paintCard,
  paintLabel,
  pathOf,
  type Paints,
} from "@/lib/domain/model/diagram/paint";
import type { Arrow } from "@/lib/domain/model/diagram/route-links";

function elementOf(node: Mark | string | undefined): ReactNode {
  return typeof node === "object"
    ? createElement(node.tag, node.attributes, ...node.children.map(elementOf))
    : node;
}

/** Whether the arrow leads to or from `id`. Beyond a junction, every arrow of the other side does. */
function concerns({ link }: DrawnLink, { source, target }: Arrow, id: string): boolean {
  if ([link.id, source, target].includes(id)) return true;
  return link.junction && (source === link.id ? link.from : link.to).includes(id);
}

interface DrawingLayersProps {
  drawing: Drawing;
  paints: Paints;
  /** It stands out with its neighbours, and the rest is dimmed. */
  selected: string | undefined;
  /** A definition under the pointer, which is lifted and named. */
  pointed: string | undefined;
  /** A node that is being dragged, and how far, in the drawing's pixels. */
  dragged: ({ id: string } & Point) | undefined;
}

const DIMMED = 0.16;

export const DrawingLayers = memo(function DrawingLayers({
  drawing: plain,
  paints,
  selected,
  pointed,
  dragged,
}: DrawingLayersProps): ReactNode {
  const near = useMemo(() => {
    const diagram = { cards: [], areas: [], links: plain.links.map(({ link }) => link) };
    const isDrawn =
      plain.cards.some(({ card }) => card.id === selected) || diagram.links.some(({ id }) => id === selected);
    return selected !== undefined && isDrawn ? neighbourhood(diagram, selected) : undefined;
  }, [plain, selected]);
  const drawing = useMemo(
    () => withLabels(plain, new Set([...(near ?? []), ...(pointed === undefined ? [] : [pointed])])),
    [plain, near, pointed],
  );
  const cards = useMemo(() => plain.cards.map((card) => elementOf(paintCard(card, paints))), [plain, paints]);

  const isLit = (id: string): boolean => !near || near.has(id) || id === pointed;
  const colourOf = (id: string): string =>
    id === selected || id === pointed ? paints.colours.accent : paints.lookOf(id).color;
  const shift = (id: string): string | undefined =>
    dragged?.id === id ? `translate(${dragged.x} ${dragged.y})` : undefined;

  function lines(lit: boolean): ReactNode {
    return drawing.links.flatMap((drawn) =>
      drawn.arrows.flatMap((arrow, index) => {
        const { id } = drawn.link;
        const follows = dragged && [arrow.source, arrow.target].includes(dragged.id);
        const stands = id === pointed || (near !== undefined && concerns(drawn, arrow, selected!));
        if (lit !== (!follows && (stands || !near))) return [];
        return (
          <g key={`${id}/${index}`} data-link={id}>
            {elementOf(paintArrow(arrow, colourOf(id), paints, stands ? 2.25 : 1.5))}
            <path d={pathOf(arrow.points)} fill="none" stroke="transparent" strokeWidth={drawing.pitch} />
          </g>
        );
      }),
    );
  }

  // A name that was added for the moment may lie on a dimmed one, which then gives way.
  const litLabels = drawing.links.flatMap(({ link, box }) => (box && near?.has(link.id) ? box : []));
  const chosen = drawing.cards.find(({ card }) => card.id === selected);
  return (
    <>
      {drawing.areas.map((area, index) => (
        <g key={index}>{elementOf(paintArea(area, paints))}</g>
      ))}
      <g opacity={DIMMED} data-dimmed>
        {lines(false)}
      </g>
      {lines(true)}
      {drawing.links.map((drawn) => {
        const {
          link: { id },
          box,
        } = drawn;
        if (!box || (!isLit(id) && litLabels.some((label) => boxesMeet(label, box)))) return null;
        return (
          <g
            key={id}
            data-link={id}
            data-dimmed={isLit(id) ? undefined : ""}
            opacity={isLit(id) ? undefined : 2 * DIMMED}
            transform={shift(id)}
          >
            {elementOf(paintLabel(drawn, colourOf(id), paints))}
          </g>
        );
      })}
      {drawing.cards.map(({ card: { id }, box }, index) => (
        <g
          key={id}
          data-dimmed={isLit(id) ? undefined : ""}
          opacity={isLit(id) ? undefined : 2 * DIMMED}
          transform={shift(id)}
        >
          {chosen?.box === box && (
            <rect
              x={box.x1 - 3}
              y={box.y1 - 3}
              width={box.x2 - box.x1 + 6}
              height={box.y2 - box.y1 + 6}
              rx={9}
              strokeWidth={2}
              className="fill-none stroke-accent-ink"
            />
          )}
          {cards[index]}
        </g>
      ))}
    </>
  );
});
