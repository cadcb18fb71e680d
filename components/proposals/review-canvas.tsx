import { Waypoints } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { Badge, EmptyState } from "@/components/ui";
import { DocumentGraph } from "@/components/ui/canvas/document-graph";
import { useCanvasTheme } from "@/components/ui/canvas/use-canvas-theme";
import type { Review } from "@/lib/domain/proposals/review";
import { sceneOf } from "@/lib/domain/proposals/scene-of";
import { formatNumber } from "@/lib/domain/text/format";
import { ITEM_LOOKS } from "./item-looks";

export function ReviewCanvas({
  review,
  onSelect,
}: {
  review: Review;
  onSelect: (id: string | undefined) => void;
}): ReactNode {
  const theme = useCanvasTheme();
  const { vertices, edges, kinds, itemIds } = useMemo(() => sceneOf(review), [review]);
  const colors = useMemo(
    () =>
      theme &&
      new Map([...kinds].map(([id, kind]) => [id, kind ? theme[ITEM_LOOKS[kind].color] : theme.lineStrong])),
    [kinds, theme],
  );
  const items = review.parts.flatMap((part) => part.items);
  if (vertices.length === 0) return <EmptyState icon={<Waypoints />} title="Nothing to draw" />;
  return (
    <>
      <DocumentGraph
        vertices={vertices}
        edges={edges}
        colors={colors}
        onSelect={(id) => onSelect(id && (itemIds.get(id) ?? id))}
      />
      <ul aria-label="Legend" className="floating absolute top-3 left-3 flex gap-1.5 p-1.5">
        {Object.entries(ITEM_LOOKS).map(([kind, { tone, word }]) => (
          <li key={kind} className="flex">
            <Badge tone={tone}>
              <span aria-hidden className="size-2 rounded-full bg-current" />
              {formatNumber(items.filter((item) => item.kind === kind).length)} {word.toLowerCase()}
            </Badge>
          </li>
        ))}
      </ul>
    </>
  );
}
