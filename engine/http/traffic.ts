import type { Server } from "node:http";
import { Histogram } from "@/engine/core/histogram";

const BYTE_BOUNDS = [250, 1000, 2000, 5000, 10_000];

/** Counts what passes through the HTTP server, for the metrics. */
export class Traffic {
  connections = 0;
  readonly requestsByMethod = new Map<string, number>();
  readonly seconds = new Histogram([0.01, 0.05, 0.1, 0.2, 0.5, 1, 5, 15, 30]);
  readonly bytesReceived = new Histogram(BYTE_BOUNDS);
  readonly bytesSent = new Histogram(BYTE_BOUNDS);

  watch(server: Server): void {
    server.on("connection", (socket) => {
      this.connections++;
      socket.once("close", () => this.connections--);
    });
    server.prependListener("request", ({ method = "", headers, socket }, response) => {
      const start = performance.now();
      const sentBefore = socket.bytesWritten;
      response.once("finish", () => {
        this.requestsByMethod.set(method, (this.requestsByMethod.get(method) ?? 0) + 1);
        this.seconds.observe((performance.now() - start) / 1000);
        this.bytesReceived.observe(Number(headers["content-length"] ?? 0));
        this.bytesSent.observe(socket.bytesWritten - sentBefore);
      });
    });
  }
}
