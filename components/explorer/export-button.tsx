import { useMemo, type ReactNode } from "react";
import { ExportMenu } from "@/components/transfer/export/export-menu";
import { downloadPicture, MenuItem, MenuSeparator, toastFailure, type SvgPicture } from "@/components/ui";
import { readCanvasTheme } from "@/components/ui/canvas/use-canvas-theme";
import { useDatabase } from "@/components/ui/client";
import type { ConsoleQuery } from "@/lib/domain/console/console-query";
import { documentsQuery } from "@/lib/domain/explorer/documents-query";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { pictureSvg } from "@/lib/domain/graph/drawing/picture-svg";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { useDrawing } from "./state/use-drawing";

export function ExportButton(): ReactNode {
  const explorer = useExplorer();
  const { picture } = useDrawing();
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
  // Cytoscape's own image would lack the captions and the far edges.
  const drawn = (): SvgPicture => pictureSvg(picture, explorer.state.scene.positions, readCanvasTheme());
  return (
    <ExportMenu
      variant="ghost"
      heading="The drawn documents"
      disabledReason={graph.vertices.size === 0 && "Nothing is drawn."}
      source={{ kind: "query", name, ...query }}
    >
      <MenuSeparator />
      <MenuItem shortcut=".png" onSelect={() => downloadPicture(name, "png", drawn()).catch(toastFailure)}>
        PNG image
      </MenuItem>
      <MenuItem shortcut=".svg" onSelect={() => downloadPicture(name, "svg", drawn())}>
        SVG drawing
      </MenuItem>
    </ExportMenu>
  );
}
