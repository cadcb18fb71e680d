import { useEffect, useImperativeHandle, useMemo, useState, type ReactNode, type Ref } from "react";
import type { Picture } from "@/lib/domain/graph/drawing/picture";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { ConnectHandle, type Connecting } from "./connect-handle";
import { Minimap } from "./minimap";
import { stylesheetOf } from "./stylesheet";
import { useCamera, type Camera, type CameraOptions } from "./use-camera";
import { useCanvasTheme } from "./use-canvas-theme";
import { useCytoscape } from "./use-cytoscape";
import { useElements } from "./use-elements";
import { useGestures, type Gestures } from "./use-gestures";
import { usePainter, useReadableVertices } from "./use-painter";
import { usePointer } from "./use-pointer";
import { ZoomControls } from "./zoom-controls";

/** `picture`, `positions` and `selection` are compared by identity, so memoise them. */
interface CanvasProps extends Gestures, CameraOptions {
  ref?: Ref<Camera | undefined>;
  label: string;
  picture: Picture;
  /** Another picture is on its way, and what is on screen stays until then. */
  isOutdated?: boolean;
  /** A node is drawn once it has a position. */
  positions: Positions;
  selection?: ReadonlySet<string>;
  connect?: Connecting;
  /** Short notes on nodes, by id. */
  badges?: ReadonlyMap<string, string>;
  minimap?: boolean;
  /** The picture is on screen. */
  onDrawn?: () => void;
  /** The nodes that are in view and large enough to read. */
  onInView?: (ids: ReadonlySet<string>) => void;
  /** Floats over the canvas. */
  children?: ReactNode;
}

const NOTHING: ReadonlySet<string> = new Set();

/**
 * Fills a flex column, and draws what it is given. It is the one owner of a Cytoscape instance, which holds the
 * elements, moves the camera and reads the gestures. The painter makes all that is seen.
 */
export function Canvas({
  ref,
  picture,
  positions,
  selection = NOTHING,
  onDrawn,
  onInView,
  ...props
}: CanvasProps): ReactNode {
  const [cy, mount] = useCytoscape();
  const theme = useCanvasTheme();
  const stylesheet = useMemo(() => theme && stylesheetOf(theme), [theme]);
  useEffect(() => void (stylesheet && cy?.style(stylesheet)), [cy, stylesheet]);

  const [layer, setLayer] = useState<HTMLCanvasElement | null>(null);
  const { painter, isShown, isCurrent } = usePainter(
    cy,
    layer,
    {
      picture,
      positions,
      selection,
      badges: props.badges,
    },
    props.isOutdated,
  );
  const camera = useCamera(cy, painter, positions, props);
  const isHeld = useElements(cy, picture, positions, selection, isShown);
  const readable = useReadableVertices(painter);
  usePointer(cy, painter);
  useGestures(cy, painter, positions, selection, props);

  useEffect(() => void (isShown && onDrawn?.()), [isShown, onDrawn]);
  useEffect(() => void onInView?.(readable), [readable, onInView]);
  useImperativeHandle(ref, () => camera, [camera]);

  const hasNodes = picture.nodes.length > 0;
  return (
    <div
      data-canvas-frame
      data-drawn={isCurrent && isHeld}
      className="relative isolate min-h-0 flex-1 overflow-hidden bg-canvas"
    >
      <canvas
        ref={setLayer}
        aria-hidden
        data-picture
        className="absolute top-0 left-0 max-w-none origin-top-left"
      />
      {/* Without an element of this id Cytoscape adds a stylesheet, and the whole page is styled anew. */}
      <template id="__________cytoscape_stylesheet" />
      {/* Cytoscape's container must be relative, and any change to its attributes repaints it. So this one sizes it. */}
      <div className="absolute inset-0" onContextMenu={(event) => event.preventDefault()}>
        <div ref={mount} role="img" aria-label={props.label} data-canvas className="relative size-full" />
      </div>
      {cy && painter && props.connect && <ConnectHandle cy={cy} painter={painter} {...props.connect} />}
      {cy && props.minimap && hasNodes && <Minimap cy={cy} nodes={picture.nodes} positions={positions} />}
      {camera && hasNodes && <ZoomControls camera={camera} />}
      {props.children}
    </div>
  );
}
