import { worldOutlines } from "./world-outlines";

self.onmessage = ({ data }: MessageEvent<number>) => self.postMessage(worldOutlines(data));
