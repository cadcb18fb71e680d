import { Maximize, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui";
import { ZOOM_STEP } from "@/lib/domain/model/diagram/camera";
import type { CameraControls } from "./use-diagram-camera";

export function ZoomButtons({
  camera,
  className,
}: {
  camera: CameraControls;
  className?: string;
}): ReactNode {
  return (
    <>
      <IconButton
        size="sm"
        label="Zoom out"
        icon={<Minus />}
        className={className}
        onClick={() => camera.zoomBy(ZOOM_STEP ** -2)}
      />
      <IconButton size="sm" label="Zoom in" icon={<Plus />} onClick={() => camera.zoomBy(ZOOM_STEP ** 2)} />
      <IconButton size="sm" label="Fit to view" icon={<Maximize />} onClick={camera.fit} />
    </>
  );
}
