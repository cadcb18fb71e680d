import { useEffect, useImperativeHandle, useMemo, useRef, type ReactNode, type Ref } from "react";
import { edgeAt } from "@/lib/domain/graph/drawing/edge-at";
import type { Picture } from "@/lib/domain/graph/drawing/picture";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { CaptionLayer } from "./caption-layer";
import { ConnectHandle, type Connecting } from "./connect-handle";
import { Minimap } from "./minimap";
import { stylesheetOf } from "./stylesheet";
import { useCamera, type Camera, type CameraOptions } from "./use-camera";
import { useCanvasTheme } from "./use-canvas-theme";
import { useCytoscape } from "./use-cytoscape";
import { useElements } from "./use-elements";
import { useFarEdges } from "./use-far-edges";
import { useGestures, type Gestures } from "./use-gestures";
import { useNearPicture, useNodesInView } from "./use-near-picture";
import { ZoomControls } from "./zoom-controls";

/** `picture`, `positions` and `selection` are compared by identity, so memoise them. */
interface CanvasProps extends Gestures, CameraOptions {
  ref?: Ref<Camera | undefined>;
  label: string;
  picture: Picture;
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

/** The one owner of a Cytoscape instance. It fills a flex column, and draws what it is given. */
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

  const camera = useCamera(cy, positions, props);
  const inView = useNodesInView(cy, positions);
  const near = useNearPicture(picture, inView, selection);
  const farLayer = useRef<HTMLCanvasElement>(null);
  const farDrawn = useFarEdges(cy, farLayer, picture, near, positions);
  const nearDrawn = useElements(cy, near, positions, selection, near === picture ? "small" : "large");
  useGestures(cy, selection, props, (point, reach) =>
    near === picture ? undefined : edgeAt(picture.edges, positions, point, reach),
  );

  useEffect(() => void (farDrawn && nearDrawn && onDrawn?.()), [farDrawn, nearDrawn, onDrawn]);
  useEffect(() => void onInView?.(inView), [inView, onInView]);
  useImperativeHandle(ref, () => camera, [camera]);

  const hasNodes = picture.nodes.length > 0;
  return (
    <div
      data-canvas-frame
      data-drawn={farDrawn && nearDrawn}
      className="relative isolate min-h-0 flex-1 overflow-hidden bg-canvas"
    >
      {near !== picture && (
        <canvas ref={farLayer} aria-hidden className="absolute top-0 left-0 max-w-none origin-top-left" />
      )}
      {/* Without an element of this id Cytoscape adds a stylesheet, and the whole page is styled anew. */}
      <template id="__________cytoscape_stylesheet" />
      {/* Cytoscape's container must be relative, and any change to its attributes repaints it. So this one sizes it. */}
      <div className="absolute inset-0" onContextMenu={(event) => event.preventDefault()}>
        <div ref={mount} role="img" aria-label={props.label} data-canvas className="relative size-full" />
      </div>
      {cy && theme && hasNodes && (
        <CaptionLayer
          cy={cy}
          nodes={picture.nodes}
          badges={props.badges}
          theme={theme}
          selection={selection}
        />
      )}
      {cy && props.connect && <ConnectHandle cy={cy} {...props.connect} />}
      {cy && props.minimap && hasNodes && <Minimap cy={cy} nodes={picture.nodes} positions={positions} />}
      {camera && hasNodes && <ZoomControls camera={camera} />}
      {props.children}
    </div>
  );
}
