import { formatBytes } from "@/lib/domain/text/format";

export interface CollectionStorage {
  name: string;
  /** Both are null where the user may not read the collection. */
  count: number | null;
  bytes: number | null;
}

interface SatelliteFit {
  verdict: "good" | "doubtful" | "poor" | "unknown";
  text: string;
}

// A rule of thumb: ArangoDB's manual gives no figure, only "small to medium sized".
const SMALL = 2 ** 30;
const MEDIUM = 10 * 2 ** 30;

/** Whether a full copy on every DB-Server suits a graph of this size. */
export function satelliteFit(collections: CollectionStorage[]): SatelliteFit {
  const bytes = collections.reduce((sum, each) => sum + (each.bytes ?? 0), 0);
  if (bytes > MEDIUM) {
    const text = `A poor fit: at over ${formatBytes(MEDIUM)}, a full copy crowds every DB-Server. A SmartGraph or EnterpriseGraph spreads the data instead.`;
    return { verdict: "poor", text };
  }
  if (collections.some((each) => each.bytes === null))
    return { verdict: "unknown", text: "The fit cannot be judged, as you may not read every collection." };
  if (collections.every(({ count }) => count === 0)) {
    const text = `The graph is empty. It is a good fit if it stays below about ${formatBytes(SMALL)} and is mostly read.`;
    return { verdict: "unknown", text };
  }
  if (bytes > SMALL) {
    const text = `A fit only if every DB-Server has ${formatBytes(bytes)} of memory to spare, and the graph is mostly read.`;
    return { verdict: "doubtful", text };
  }
  const text = `A good fit, if it is mostly read: it is below ${formatBytes(SMALL)}, which is little for a DB-Server to hold.`;
  return { verdict: "good", text };
}
