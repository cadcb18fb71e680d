import { useMemo, type ReactNode } from "react";
import { DocumentGraph } from "@/components/ui/canvas/document-graph";
import { useCanvasTheme } from "@/components/ui/canvas/use-canvas-theme";
import type { Review } from "@/lib/domain/proposals/review";
import { sceneOf } from "@/lib/domain/proposals/scene-of";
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
  return (
    <div className="relative flex h-2/5 min-h-40 shrink-0 flex-col border-b">
      <DocumentGraph
        vertices={vertices}
        edges={edges}
        colors={colors}
        onSelect={(id) => onSelect(id && (itemIds.get(id) ?? id))}
      />
    </div>
  );
}
