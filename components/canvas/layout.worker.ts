import { computeLayout, type LayoutRequest } from "@/lib/layout/compute-layout";

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => self.postMessage(computeLayout(data));
