import { useEffect, useEffectEvent, useRef, type RefObject } from "react";
import type { CameraControls } from "./use-diagram-camera";
import { pointIn } from "./use-pointer";

/** Gives the ref for the element on which the wheel zooms. */
export function useWheelZoom(camera: CameraControls): RefObject<SVGSVGElement | null> {
  const svg = useRef<SVGSVGElement>(null);
  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    // A pinch on a touchpad comes as small steps with Ctrl held.
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 5 : 1);
    camera.zoomBy(
      2 ** Math.max(-0.5, Math.min(0.5, -pixels / 400)),
      pointIn({ clientX: event.clientX, clientY: event.clientY, currentTarget: svg.current! }),
    );
  });
  // React's own wheel listener is passive, and so could not keep the page from zooming.
  useEffect(() => {
    const ended = new AbortController();
    svg.current?.addEventListener("wheel", (event) => onWheel(event), {
      passive: false,
      signal: ended.signal,
    });
    return () => ended.abort();
  }, []);

  return svg;
}
