import clsx from "clsx";
import { useMemo, type ReactNode } from "react";
import { FailureNotice, Loading } from "@/components/ui";
import { useGraphAnnotation } from "@/components/ui/annotations/use-graph-annotation";
import { useCollectionLook } from "@/components/ui/collections/use-collection-look";
import { spreadFor } from "@/lib/domain/model/diagram/camera";
import { diagramOf } from "@/lib/domain/model/diagram/diagram";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import { findByName } from "@/lib/domain/model/model";
import type { CollectionDifference, Comparison } from "@/lib/domain/model/versions/compare-models";
import { useDrawing, usePlaces } from "../diagram/diagram-jobs";
import { DrawingLayers } from "../diagram/drawing-layers";
import { placementOf } from "../diagram/placement";
import { THEME } from "../diagram/theme-colours";
import type { PlacedDiagram } from "../diagram/use-diagram";
import { useDiagramCamera, type CameraControls, type View } from "../diagram/use-diagram-camera";
import { usePointer } from "../diagram/use-pointer";
import { useWheelZoom } from "../diagram/use-wheel-zoom";
import { ZoomButtons } from "../diagram/zoom-buttons";

/** Each carries a white icon, and stands out on both the light and the dark canvas. */
const COLOURS: Record<CollectionDifference["kind"] | "unchanged", string> = {
  added: "#2a9d68",
  changed: "#c9820f",
  removed: "#d6454f",
  unchanged: "#8b8e9b",
};

interface ComparisonProps {
  comparison: Comparison;
  chosen: { id: string } | undefined;
  onChoose: (id: string | undefined) => void;
}

function Sheet({
  comparison: { differences },
  chosen,
  onChoose,
  shown,
  camera,
  view,
}: ComparisonProps & { shown: PlacedDiagram; camera: CameraControls; view: View }): ReactNode {
  const lookOf = useCollectionLook();
  const read = useDrawing(shown.diagram, shown.positions, spreadFor(view.camera, view.extent));
  const paints = useMemo(
    (): Paints => ({
      colours: THEME,
      lookOf: (id) => ({ ...lookOf(id), color: COLOURS[findByName(differences, id)?.kind ?? "unchanged"] }),
      isDrafted: (id) => findByName(differences, id)?.kind === "removed",
    }),
    [differences, lookOf],
  );
  const nothing = (): void => undefined;
  const { handlers } = usePointer({
    camera,
    canMove: () => false,
    onClick: onChoose,
    onMove: nothing,
    onConnect: nothing,
  });
  const svg = useWheelZoom(camera);
  const { transform, isLegible } = placementOf(view.camera, read.data);
  return (
    <>
      <svg
        ref={svg}
        {...handlers}
        data-diagram
        role="img"
        aria-busy={!read.isSuccess || read.isPlaceholderData}
        aria-label="Diagram of the differences. They are listed beside it too."
        className={clsx("absolute inset-0 size-full touch-none select-none", !isLegible && "[&_text]:hidden")}
      >
        {read.data && (
          <g transform={transform}>
            <DrawingLayers
              drawing={read.data}
              paints={paints}
              selected={chosen?.id}
              pointed={undefined}
              dragged={undefined}
            />
          </g>
        )}
      </svg>
      <FailureNotice error={read.error} className="absolute inset-x-3 top-3" />
    </>
  );
}

/** Two models on one diagram, coloured by what became of each part. */
export function ComparisonDiagram(props: ComparisonProps): ReactNode {
  const { union, differences } = props.comparison;
  const { places } = useGraphAnnotation(union.graph?.name ?? "");
  const diagram = useMemo(() => {
    const plain = diagramOf(union);
    const cards = plain.cards.map((card) => ({
      ...card,
      note: findByName(differences, card.id)?.kind ?? "unchanged",
    }));
    return { ...plain, cards };
  }, [union, differences]);
  const { positions, error } = usePlaces(
    diagram,
    useMemo(() => new Map(places), [places]),
  );
  const shown = useMemo(() => positions && { diagram, positions }, [diagram, positions]);
  const fitKey = union.collections.map(({ name }) => name).join("/");
  const camera = useDiagramCamera({ shown, placing: !shown, fitKey }, props.chosen);
  const { view, frameRef } = camera;
  return (
    <>
      <div ref={frameRef} className="relative flex min-h-0 flex-1 overflow-hidden bg-canvas">
        {shown && view ? (
          <Sheet {...props} shown={shown} camera={camera} view={view} />
        ) : (
          !error && <Loading />
        )}
        <FailureNotice error={error} className="absolute inset-x-3 top-3" />
      </div>
      <div className="flex h-9 shrink-0 items-center gap-0.5 border-t pr-2 pl-3 text-xs text-muted">
        <ul aria-label="Colours" className="mr-auto flex gap-3">
          {Object.entries(COLOURS).map(([kind, background]) => (
            <li key={kind} className="flex items-center gap-1.5">
              <span aria-hidden className="size-2.5 rounded-full" style={{ background }} />
              {kind}
            </li>
          ))}
        </ul>
        <ZoomButtons camera={camera} />
      </div>
    </>
  );
}
