import { useMemo, type ReactNode } from "react";
import { ExportMenu } from "@/components/transfer/export/export-menu";
import { download, MenuItem, MenuSeparator, toastFailure } from "@/components/ui";
import { readCanvasTheme } from "@/components/ui/canvas/use-canvas-theme";
import { refuse } from "@/lib/domain/failure/failure";
import { pictureSvg } from "@/lib/domain/graph/drawing/picture-svg";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { useDrawing } from "./state/use-drawing";

const SVG_TYPE = "image/svg+xml";
const MAX_PIXELS = 4096;

/** Made from the SVG, as Cytoscape's own image would lack the captions and the far edges. */
async function pngOf({ svg, width, height }: ReturnType<typeof pictureSvg>): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: SVG_TYPE }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(2, MAX_PIXELS / Math.max(width, height));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.ceil(width * scale),
    height: Math.ceil(height * scale),
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return (
    (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))) ??
    refuse("limit", "This browser could not make the image.", { advice: "Export it as SVG." })
  );
}

export function ExportButton(): ReactNode {
  const explorer = useExplorer();
  const { picture } = useDrawing();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const ids = useMemo(() => [...graph.vertices.keys(), ...graph.edges.keys()], [graph]);
  const name = explorer.scope.graph;
  const drawn = (): ReturnType<typeof pictureSvg> =>
    pictureSvg(picture, explorer.state.scene.positions, readCanvasTheme());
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
      <MenuItem
        shortcut=".png"
        onSelect={() => pngOf(drawn()).then((png) => download(`${name}.png`, png), toastFailure)}
      >
        PNG image
      </MenuItem>
      <MenuItem shortcut=".svg" onSelect={() => download(`${name}.svg`, drawn().svg, SVG_TYPE)}>
        SVG drawing
      </MenuItem>
    </ExportMenu>
  );
}
