import { createSocket } from "node:dgram";
import { lookup } from "node:dns/promises";
import { processWide } from "@/lib/server/process/process-wide";

// Not hot-shots: it installs a native add-on, and takes a destination from Datadog's variables.

const FLUSH_MS = 1000;
/** Fits an Ethernet frame. */
const PACKET_BYTES = 1400;
/** Past this, as when the host's name is slow to resolve, figures are dropped. */
const MAX_WAITING_LINES = 20_000;

/** Collects lines and sends them once a second, so a request never waits for statsd, dead or alive. */
export class Statsd {
  private lines: string[] = [];
  private readonly gauges = new Map<string, () => number>();
  private sending = false;

  constructor(
    private readonly host: string,
    private readonly port: number,
  ) {}

  add(name: string, value: number, type: "ms" | "c" | "g"): void {
    if (this.lines.length < MAX_WAITING_LINES) this.lines.push(`edgewise.${name}:${value}|${type}`);
  }

  watch(name: string, read: () => number): void {
    this.gauges.set(name, read);
  }

  async flush(): Promise<void> {
    for (const [name, read] of this.gauges) this.add(name, read(), "g");
    if (this.sending || this.lines.length === 0) return;
    this.sending = true;
    await this.send(packetsOf(this.lines.splice(0))).catch(() => undefined);
    this.sending = false;
  }

  private async send(packets: string[]): Promise<void> {
    const { address, family } = await lookup(this.host, { verbatim: false });
    const socket = createSocket(family === 6 ? "udp6" : "udp4").on("error", () => undefined);
    try {
      for (const packet of packets)
        await new Promise((sent) => socket.send(packet, this.port, address, sent));
    } finally {
      socket.close();
    }
  }
}

function packetsOf(lines: string[]): string[] {
  const packets: string[] = [];
  for (const line of lines) {
    const last = packets.at(-1);
    if (last !== undefined && last.length + line.length < PACKET_BYTES)
      packets[packets.length - 1] += `\n${line}`;
    else packets.push(line);
  }
  return packets;
}

/** The process's client, or null without STATSD_HOST. */
export function statsd(): Statsd | null {
  return processWide("statsd", () => {
    const { STATSD_HOST: host, STATSD_PORT: port } = process.env;
    if (!host) return { client: null };
    const client = new Statsd(host, Number(port || 8125));
    setInterval(() => void client.flush(), FLUSH_MS).unref();
    process.once("beforeExit", () => void client.flush());
    return { client };
  }).client;
}
