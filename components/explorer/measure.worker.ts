import { computeMeasure, type MeasureRequest } from "@/lib/measures/compute-measure";

self.onmessage = ({ data }: MessageEvent<MeasureRequest>) => self.postMessage(computeMeasure(data));
