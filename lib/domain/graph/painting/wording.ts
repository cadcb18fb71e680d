import type { PictureNode } from "../drawing/picture";
import { shorten } from "../drawing/shorten";

const MIN_LABELS = 12;
/** The share of labels that must end in a word for it to be dropped: the last word, and those before it. */
const COMMON = [0.3, 0.08, 0.08];
const ONE_ROW = 22;

const known = new WeakMap<readonly PictureNode[], string[]>();

/** Endings that many labels share, such as " International Airport" and " Airport". Longest first. */
function commonEndings(nodes: readonly PictureNode[]): string[] {
  const labels = nodes.slice(0, 500).flatMap(({ label, count }) => (label && !count ? label : []));
  const endings = [""];
  for (const share of labels.length < MIN_LABELS ? [] : COMMON) {
    const ending = endings[0]!;
    const counts = new Map<string, number>();
    for (const label of labels) {
      const space = label.endsWith(ending) ? label.lastIndexOf(" ", label.length - ending.length - 1) : -1;
      if (space > 0) counts.set(label.slice(space), (counts.get(label.slice(space)) ?? 0) + 1);
    }
    const [best] = [...counts].sort((a, b) => b[1] - a[1]);
    if (!best || best[1] < share * labels.length) break;
    endings.unshift(best[0]);
  }
  return endings.slice(0, -1);
}

/** The label without an ending that tells it from few of the others. */
export function briefLabel(label: string, nodes: readonly PictureNode[]): string {
  const endings = known.get(nodes) ?? commonEndings(nodes);
  known.set(nodes, endings);
  const ending = endings.find(
    (candidate) => label.endsWith(candidate) && label.length > candidate.length + 1,
  );
  return ending ? label.slice(0, -ending.length) : label;
}

/** One row, or two of about the same length, each of at most `most` characters. */
export function rowsOf(label: string, most: number): string[] {
  if (label.length <= ONE_ROW) return [label];
  const middle = Math.min(label.length / 2, most - 4);
  const breaks = [...label.slice(0, most + 1).matchAll(/[ /-]/g)].map(({ index }) => index + 1);
  const [at] = breaks.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  if (!at || at < 5 || at > label.length - 3) return [shorten(label, most + 4)];
  return [label.slice(0, at).trimEnd(), shorten(label.slice(at), most)];
}
