import { drawDiagram } from "@/lib/domain/model/diagram/draw-diagram";
import { placeNodes } from "@/lib/domain/model/diagram/place-nodes";

export type DiagramJob = { place: Parameters<typeof placeNodes> } | { draw: Parameters<typeof drawDiagram> };

self.onmessage = ({ data }: MessageEvent<DiagramJob>) =>
  self.postMessage("place" in data ? placeNodes(...data.place) : drawDiagram(...data.draw));
