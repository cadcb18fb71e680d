import { useMemo, type ReactNode } from "react";
import { ExportMenu } from "@/components/transfer/export/export-menu";
import { downloadPicture, MenuItem, MenuSeparator, toastFailure, type SvgPicture } from "@/components/ui";
import { readCanvasTheme } from "@/components/ui/canvas/use-canvas-theme";
import { pictureSvg } from "@/lib/domain/graph/drawing/picture-svg";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { useDrawing } from "./state/use-drawing";

export function ExportButton(): ReactNode {
  const explorer = useExplorer();
  const { picture } = useDrawing();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const ids = useMemo(() => [...graph.vertices.keys(), ...graph.edges.keys()], [graph]);
  const name = explorer.scope.graph;
  // Cytoscape's own image would lack the captions and the far edges.
  const drawn = (): SvgPicture => pictureSvg(picture, explorer.state.scene.positions, readCanvasTheme());
  return (
    <ExportMenu
      variant="ghost"
      heading="The drawn documents"
      disabledReason={ids.length === 0 && "Nothing is drawn."}
      source={{
        kind: "query",
        name,
        query: "FOR document IN DOCUMENT(@ids) RETURN document",
        bindVars: { ids },
      }}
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
