import { useMemo, type ReactNode } from "react";
import { ExportMenu } from "@/components/transfer/export/export-menu";
import { MenuItem, MenuSeparator, toastFailure } from "@/components/ui";
import { downloadSheet } from "@/components/ui/canvas/download-sheet";
import { useDatabase } from "@/components/ui/client";
import type { ConsoleQuery } from "@/lib/domain/console/console-query";
import { documentsQuery } from "@/lib/domain/explorer/documents-query";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { withLegend } from "@/lib/domain/graph/painting/with-legend";
import { groupBy } from "@/lib/domain/collections/group-by";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { useDrawing } from "./state/use-drawing";

export function ExportButton(): ReactNode {
  const explorer = useExplorer();
  const { styleOf, keys } = useDrawing();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const scope = useExplorerState((state) => state.scope);
  const { collections } = useDatabase();
  const query = useMemo(() => {
    // What is drawn may be of a collection that has been dropped or closed since.
    const readable = new Set(collections.map(({ name }) => name));
    const ids = [...graph.vertices.keys(), ...graph.edges.keys()].filter((id) =>
      readable.has(collectionOf(id)),
    );
    return documentsQuery(new QueryWriter(scope), ids) as ConsoleQuery;
  }, [graph, scope, collections]);
  const name = scope.graph;
  const save = (format: "png" | "svg"): void => {
    const frame = explorer.canvas?.frame();
    if (!frame) return;
    const entries = [graph.vertices, graph.edges].flatMap((drawn) =>
      [...groupBy(drawn.keys(), collectionOf)]
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([label, ids]) => ({ ...styleOf(label), label, count: ids.length })),
    );
    downloadSheet(name, format, withLegend(frame, [{ entries }, ...keys], frame.sight)).catch(toastFailure);
  };
  return (
    <ExportMenu
      variant="ghost"
      heading="The drawn documents"
      disabledReason={graph.vertices.size === 0 && "Nothing is drawn."}
      source={{ kind: "query", name, ...query }}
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
