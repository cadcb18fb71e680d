import { computeLayout, type LayoutRequest } from "@/lib/domain/graph/layout/compute-layout";

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => self.postMessage(computeLayout(data));
