import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { LABEL_ATTRIBUTES, labelOf } from "@/lib/domain/transfer/labels";
import type { FileRow } from "@/lib/domain/transfer/row";
import type { LabelChoice, LabelLink } from "@/lib/domain/transfer/wizard/preview";

const MOST_OFFERED_LABELS = 50;
const MOST_LINKS = 200;
const SURVEYED_ROWS = 500;
const SHOWN_LENGTH = 64;

function distinctLabels(rows: FileRow[], read: (row: FileRow) => string | undefined): string[] {
  const labels = new Set<string>();
  for (const row of rows) {
    const label = read(row);
    if (label && labels.add(label.slice(0, SHOWN_LENGTH).toWellFormed()).size > MOST_OFFERED_LABELS) break;
  }
  return [...labels];
}

/** The ways to spread a file's vertices or edges over collections: by their own labels, or an attribute that repeats. */
export function labelChoices(sample: FileRow[], type: "document" | "edge"): LabelChoice[] {
  const rows = sample.filter((row) => row.type === type && row.document);
  const own = distinctLabels(rows, (row) => row.label ?? labelOf(row.document!, LABEL_ATTRIBUTES[type]));
  const names = new Set(rows.slice(0, SURVEYED_ROWS).flatMap(({ document }) => Object.keys(document!)));
  const others = [...names]
    .filter((attribute) => !SYSTEM_ATTRIBUTES.includes(attribute))
    .slice(0, MOST_OFFERED_LABELS)
    .map((attribute) => ({
      attribute,
      labels: distinctLabels(rows, (row) => labelOf(row.document!, [attribute])),
    }))
    .filter(
      ({ labels }) =>
        labels.length > 1 && labels.length <= MOST_OFFERED_LABELS && labels.join() !== own.join(),
    );
  return [{ labels: own }, ...others];
}

/** The kinds of edges in a graph's sample, for a diagram of a collection for each label. */
export function labelLinks(
  sample: FileRow[],
  choices: Record<"document" | "edge", LabelChoice[]>,
): LabelLink[] {
  const labelsOf = ({ label, document = {} }: FileRow, type: "document" | "edge"): string[] =>
    choices[type].map(({ attribute }) => {
      const text = attribute
        ? labelOf(document, [attribute])
        : (label ?? labelOf(document, LABEL_ATTRIBUTES[type]));
      return (text ?? "").slice(0, SHOWN_LENGTH).toWellFormed();
    });
  const vertices = new Map(
    sample.filter(({ type }) => type === "document").map((row) => [row.document?._key, row]),
  );
  const links = new Map<string, LabelLink>();
  for (const row of sample) {
    const [from, to] = [row.document?._from, row.document?._to].map((end) => end && vertices.get(end));
    if (!from || !to) continue;
    const link = {
      from: labelsOf(from, "document"),
      edge: labelsOf(row, "edge"),
      to: labelsOf(to, "document"),
    };
    if (links.set(JSON.stringify(link), link).size === MOST_LINKS) break;
  }
  return [...links.values()];
}
