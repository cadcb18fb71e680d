import type { ReactNode } from "react";
import { ExportMenu } from "@/components/transfer/export/export-menu";
import { MenuItem, MenuSeparator, toastFailure } from "@/components/ui";
import { downloadSheet } from "@/components/ui/canvas/download-sheet";
import { useDatabase } from "@/components/ui/client";
import type { ConsoleQuery } from "@/lib/domain/console/console-query";
import { documentsQuery } from "@/lib/domain/explorer/documents-query";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { withLegend } from "@/lib/domain/graph/painting/with-legend";
import { idsByCollection } from "@/lib/domain/graph/scene/ids-by-collection";
import type { ExportSource } from "@/lib/domain/transfer/export-request";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { useDrawing } from "./state/use-drawing";

export function ExportButton(): ReactNode {
  const explorer = useExplorer();
  const { legendLookOf, keys } = useDrawing();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const scope = useExplorerState((state) => state.scope);
  const { collections } = useDatabase();
  const name = scope.graph;
  const source = (): ExportSource => {
    // What is drawn may be of a collection that has been dropped or closed since.
    const readable = new Set(collections.map((collection) => collection.name));
    const ids = idsByCollection(graph).flatMap(([collection, some]) =>
      readable.has(collection) ? some : [],
    );
    return { kind: "query", name, ...(documentsQuery(new QueryWriter(scope), ids) as ConsoleQuery) };
  };
  const save = (format: "png" | "svg"): void => {
    const frame = explorer.canvas?.frame();
    if (!frame) return;
    const entries = idsByCollection(graph).map(([label, ids]) => ({
      ...legendLookOf(label, ids),
      label,
      count: ids.length,
    }));
    downloadSheet(name, format, withLegend(frame, [{ entries }, ...keys], frame.sight)).catch(toastFailure);
  };
  return (
    <ExportMenu
      variant="ghost"
      heading="The drawn documents"
      disabledReason={graph.vertices.size === 0 && "Nothing is drawn."}
      source={source}
    >
      <MenuSeparator />
      <MenuItem shortcut=".png" onSelect={() => save("png")}>
        PNG image
      </MenuItem>
      <MenuItem shortcut=".svg" onSelect={() => save("svg")}>
        SVG drawing
      </MenuItem>
    </ExportMenu>
  );
}
