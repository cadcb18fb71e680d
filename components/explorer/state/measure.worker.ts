import { computeMeasure, type MeasureRequest } from "@/lib/domain/graph/measures/compute-measure";

self.onmessage = ({ data }: MessageEvent<MeasureRequest>) => self.postMessage(computeMeasure(data));
