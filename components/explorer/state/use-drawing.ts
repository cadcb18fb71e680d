import { createContext, use, useCallback, useEffect, useEffectEvent, useMemo } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { MANY_EDGES } from "@/components/ui/canvas/in-slices";
import { useCanvasTheme } from "@/components/ui/canvas/use-canvas-theme";
import { useSteps } from "@/components/ui/canvas/use-steps";
import { useCollectionLook } from "@/components/ui/collections/use-collection-look";
import type { Steps } from "@/lib/domain/collections/steps";
import { rootsOf } from "@/lib/domain/filter/dotted-attribute";
import {
  EDGE_CAPTION_ATTRIBUTES,
  makingPicture,
  MAX_CAPTIONED_EDGES,
  type Appearance,
} from "@/lib/domain/graph/drawing/picture-of";
import { foldingPicture, type FoldedPicture } from "@/lib/domain/graph/groups/fold-picture";
import { applyRules, OTHER_COLOR, type ColorKey } from "@/lib/domain/graph/style/apply-rules";
import type { GraphStyle } from "@/lib/domain/graph/style/graph-style";
import { markPending } from "@/lib/domain/proposals/mark-pending";
import { useExplorer, useExplorerState } from "./explorer-context";
import { useDrawnDocuments } from "./use-attributes";
import { useGraphStyle } from "./use-graph-style";
import { useMeasures, type Measures } from "./use-measures";

/** The scene as the style makes it look. */
export interface Drawing {
  picture: FoldedPicture;
  /** A large scene's picture is still being worked out. */
  isOutdated: boolean;
  styleOf: Appearance["styleOf"];
  /** As the legend shows a collection: grey, where rules have given all of these documents other colours. */
  legendLookOf: (collection: string, ids: string[]) => ReturnType<Appearance["styleOf"]>;
  keys: ColorKey[];
  measures: Measures;
}

const NO_PICTURE: FoldedPicture = { nodes: [], edges: [], bundles: new Map() };

export const DrawingContext = createContext<Drawing | null>(null);

export function useDrawing(): Drawing {
  const drawing = use(DrawingContext);
  if (!drawing) throw new Error("useDrawing needs a DrawingContext above it.");
  return drawing;
}

function attributesFor(
  { collections, rules }: GraphStyle,
  on: "vertices" | "edges",
  names: string[],
): string[] {
  return [
    ...collections.flatMap(({ collection, caption }) =>
      caption && names.includes(collection) ? rootsOf(caption) : [],
    ),
    ...rules.flatMap((rule) =>
      rule.kind === "measure" || rule.on !== on
        ? []
        : rule.kind === "when"
          ? rule.condition.path.slice(0, 1)
          : rootsOf(rule.attribute),
    ),
  ];
}

/** The chosen path. */
function useMarked(): ReadonlySet<string> | undefined {
  const path = useExplorerState(({ scene, chosenPath }) =>
    chosenPath === undefined ? undefined : scene.found.paths?.[chosenPath],
  );
  return useMemo(() => path && new Set([...path.vertices, ...(path.parallel?.flat() ?? path.edges)]), [path]);
}

export function useComputedDrawing(): Drawing {
  const { scope } = useExplorer();
  const lookOf = useCollectionLook();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const pinned = useExplorerState(({ scene }) => scene.pinned);
  const starts = useExplorerState(({ scene }) => scene.found.starts);
  const { by, groups } = useExplorerState(({ scene }) => scene.grouping);
  const backdrop = useExplorerState(({ scene }) => scene.map?.backdrop);
  const asked = useExplorerState((state) => state.measures);
  const marked = useMarked();
  const [style, changeStyle] = useGraphStyle();

  const vertices = useDrawnDocuments("vertices", attributesFor(style, "vertices", scope.vertexCollections));
  const edges = useDrawnDocuments("edges", [
    ...attributesFor(style, "edges", scope.edgeCollections),
    ...(graph.edges.size <= MAX_CAPTIONED_EDGES ? EDGE_CAPTION_ATTRIBUTES : []),
  ]);
  const measures = useMeasures(graph, [
    ...asked,
    ...style.rules.flatMap((rule) => (rule.kind === "measure" ? rule.measure : [])),
  ]);

  const styleOf = useMemo((): Drawing["styleOf"] => {
    const chosen = new Map(
      style.collections.map((own) => {
        const { color, icon } = lookOf(own.collection);
        return [own.collection, { ...own, color: own.color ?? color, icon: own.icon ?? icon }];
      }),
    );
    return (name) => chosen.get(name) ?? lookOf(name);
  }, [lookOf, style.collections]);

  const documents = useMemo(() => new Map([...vertices, ...edges]), [vertices, edges]);
  const effects = useMemo(
    () => applyRules(graph, style.rules, { documents, measures, scales: style.scales }),
    [graph, style.rules, style.scales, documents, measures],
  );
  const keepScales = useEffectEvent(() => effects.scales && changeStyle({ scales: effects.scales }));
  useEffect(() => keepScales(), [effects]);

  const [pending, theme] = [usePendingChanges(), useCanvasTheme()];
  const pendingColors = pending.size > 0 ? theme : undefined;
  // Between collections, a loop is part of the summary.
  const hasLoops = by.kind === "collection";
  const draw = useCallback(
    function* (): Steps<FoldedPicture> {
      const plain = yield* makingPicture(graph, { styleOf, documents, effects, pinned, starts, marked });
      const unfolded = pendingColors ? markPending(plain, pending, pendingColors) : plain;
      return yield* foldingPicture({ ...unfolded, backdrop }, groups, hasLoops);
    },
    [
      graph,
      styleOf,
      documents,
      effects,
      pinned,
      starts,
      marked,
      pending,
      pendingColors,
      backdrop,
      groups,
      hasLoops,
    ],
  );
  const [picture, isOutdated] = useSteps(draw, graph.edges.size > MANY_EDGES, NO_PICTURE);
  return useMemo(
    () => ({
      picture,
      isOutdated,
      styleOf,
      keys: effects.keys,
      measures,
      legendLookOf: (collection, ids) => ({
        ...styleOf(collection),
        ...(ids.every((id) => effects.colors.has(id)) && { color: OTHER_COLOR }),
      }),
    }),
    [picture, isOutdated, styleOf, effects, measures],
  );
}
