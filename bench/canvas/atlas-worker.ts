import { forceAtlas, type PeerGraph } from "./force-atlas";

const ITERATIONS = 200;

self.onmessage = ({ data }: MessageEvent<PeerGraph>) => self.postMessage(forceAtlas(data, ITERATIONS));
