import { viewOf, type SavedView } from "@/lib/domain/explorer/saved-view";
import { isScaleOf } from "@/lib/domain/graph/style/color-scales";
import { useExplorer } from "../state/explorer-context";
import { useDrawing } from "../state/use-drawing";
import { useGraphStyle } from "../state/use-graph-style";

/** Takes the picture as it is at the moment of asking. */
export function useCurrentView(): () => SavedView {
  const explorer = useExplorer();
  const { styleOf } = useDrawing();
  const [{ rules, scales = [] }] = useGraphStyle();
  return () => {
    const { scene, scope, chosenPath } = explorer.state;
    const style = {
      // With the default colours and icons too, as those of another browser may differ.
      collections: [...scope.vertexCollections, ...scope.edgeCollections].map((collection) => ({
        ...styleOf(collection),
        collection,
      })),
      rules,
      scales: scales.filter((scale) =>
        rules.some((rule) => rule.kind === "attribute" && rule.channel === "color" && isScaleOf(rule)(scale)),
      ),
    };
    return viewOf(scene, { graph: scope.graph, style, chosenPath, camera: explorer.canvas?.view() });
  };
}
