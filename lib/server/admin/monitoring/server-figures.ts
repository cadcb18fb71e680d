import { METRICS, type FigureSample, type ServerFigures } from "@/lib/domain/admin/charts";
import type { Connection } from "@/lib/server/arango/connection";

/** A Prometheus sample: a name, labels in braces, a value. */
const SAMPLE = /^(\w+)(?:\{.*\})? +(\S+)/gm;

export function parseFigures(text: string): ServerFigures {
  const totals = new Map<string, number>();
  for (const [, name = "", value] of text.matchAll(SAMPLE)) {
    if (Number.isFinite(Number(value))) totals.set(name, (totals.get(name) ?? 0) + Number(value));
  }
  const reported = Object.entries(METRICS).filter(([, name]) => totals.has(name));
  return Object.fromEntries(reported.map(([figure, name]) => [figure, totals.get(name)]));
}

export async function sampleFigures(db: Connection): Promise<FigureSample> {
  const { text } = await db.requestRaw("GET", "/_admin/metrics");
  return { at: Date.now(), figures: parseFigures(text) };
}
