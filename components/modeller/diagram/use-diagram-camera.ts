import { useCallback, useMemo, useState, type RefCallback } from "react";
import { boxAround, type Point, type Size } from "@/lib/domain/graph/layout/geometry";
import { centredOn, fitCamera, revealing, zoomed, type Camera } from "@/lib/domain/model/diagram/camera";
import { neighbourhood } from "@/lib/domain/model/diagram/diagram";
import { meanOf } from "@/lib/domain/model/diagram/place-nodes";
import { extentOf, type Extent } from "@/lib/domain/model/diagram/spread";
import type { DiagramState, PlacedDiagram } from "./use-diagram";

export interface View {
  camera: Camera;
  extent: Extent;
  frame: Size;
}

export interface CameraControls {
  /** Absent until there is both a frame and something to show. */
  view: View | undefined;
  frameRef: RefCallback<HTMLElement>;
  /** Leaves the camera where it is, whatever moves or is added. */
  hold: () => void;
  /** Lets the camera follow the diagram and the window again. */
  follow: () => void;
  fit: () => void;
  panBy: (shift: Point) => void;
  zoomBy: (factor: number, around?: Point) => void;
  centreOn: (position: Point) => void;
}

function revealed(
  { camera, extent, frame }: View,
  { diagram, positions }: PlacedDiagram,
  id: string,
): Camera | undefined {
  if (![...diagram.cards, ...diagram.links].some((each) => each.id === id)) return undefined;
  const points = [...neighbourhood(diagram, id)].flatMap((near) => positions.get(near) ?? []);
  return revealing(camera, extent, frame, boxAround(points)!, positions.get(id) ?? meanOf(points));
}

/** Fits the diagram to the frame until the user takes over, and brings whatever is `chosen` into view. */
export function useDiagramCamera(
  { shown, placing, fitKey }: Pick<DiagramState, "shown" | "placing" | "fitKey">,
  chosen: { id: string } | undefined,
): CameraControls {
  const [frame, setFrame] = useState<Size>();
  const [held, setHeld] = useState<Camera>();
  const [fitted, setFitted] = useState<string>();
  // Whatever has to be found a place may land out of view.
  if (placing && fitted !== undefined) setFitted(undefined);
  if (fitted !== fitKey && !placing) {
    setFitted(fitKey);
    setHeld(undefined);
  }
  const extent = useMemo(() => shown && extentOf(shown.diagram, shown.positions), [shown]);
  const view = frame && extent && { frame, extent, camera: held ?? fitCamera(extent, frame, true) };

  const [handled, setHandled] = useState(chosen);
  const target =
    fitted === fitKey && view && shown && chosen && chosen !== handled
      ? revealed(view, shown, chosen.id)
      : undefined;
  if (target) {
    setHandled(chosen);
    if (target !== view?.camera) setHeld(target);
  }

  const frameRef = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() =>
      setFrame({ width: Math.max(element.clientWidth, 100), height: Math.max(element.clientHeight, 100) }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const move = (change: (view: View) => Camera): void =>
    view && setHeld((camera) => change({ ...view, camera: camera ?? view.camera }));
  return {
    view,
    frameRef,
    hold: () => move(({ camera }) => camera),
    follow: () => setHeld(undefined),
    fit() {
      const whole = view && fitCamera(view.extent, view.frame, false);
      setHeld(whole && whole.zoom < 1 ? whole : undefined);
    },
    panBy: ({ x, y }) =>
      move(({ camera }) => ({ ...camera, pan: { x: camera.pan.x + x, y: camera.pan.y + y } })),
    zoomBy: (factor, around) =>
      move(({ camera, extent, frame }) =>
        zoomed(camera, extent, factor, around ?? { x: frame.width / 2, y: frame.height / 2 }),
      ),
    centreOn: (position) => move(({ camera, frame }) => centredOn(camera, position, frame)),
  };
}
