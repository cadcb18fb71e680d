import { Maximize, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../button";
import type { Camera } from "./use-camera";

const STEP = 1.5;

export function ZoomControls({ camera }: { camera: Camera }): ReactNode {
  return (
    <div className="card absolute right-3 bottom-3 flex flex-col p-0.5 shadow-sm">
      <IconButton size="sm" label="Zoom in" icon={<Plus />} onClick={() => camera.zoomBy(STEP)} />
      <IconButton size="sm" label="Zoom out" icon={<Minus />} onClick={() => camera.zoomBy(1 / STEP)} />
      <IconButton size="sm" label="Fit to view" icon={<Maximize />} onClick={() => camera.fit()} />
    </div>
  );
}
