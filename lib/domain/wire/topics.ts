/**
 * A part of what the database holds. A read names the topics that it depends on, a change names those that it
 * touches, and the browser reloads the reads where the two overlap. A topic covers every path beneath it.
 */
export type Topic =
  /** Databases, graphs, collections, schemas, indexes, and the user's own rights. */
  | "structure"
  /** Which documents there are. */
  | "rows"
  | `rows/${string}`
  /** What they hold, by collection and then attribute. */
  | "values"
  | `values/${string}`
  | "history"
  | "comments"
  | "proposals"
  | "saved-items"
  | "annotations"
  /** Which of its items the user has read. */
  | "inbox"
  | "settings"
  | "users"
  | "queries";

export const DOCUMENTS: Topic[] = ["rows", "values"];
/** What a change through the write path may touch, where the collections are not known beforehand. */
export const RECORDED_WRITES: Topic[] = [...DOCUMENTS, "history"];

const segment = (name: string): string => encodeURIComponent(name.toWellFormed());

export function rowsIn(collection: string): Topic {
  return `rows/${segment(collection)}`;
}

export function valuesIn(collection: string, attribute?: string): Topic {
  return `values/${segment(collection)}${attribute === undefined ? "" : `/${segment(attribute)}`}`;
}

export function documentsIn(collection: string): Topic[] {
  return [rowsIn(collection), valuesIn(collection)];
}

export function overlap(some: Topic[], others: Topic[]): boolean {
  const covers = (a: string, b: string): boolean => `${b}/`.startsWith(`${a}/`);
  return some.some((one) => others.some((other) => covers(one, other) || covers(other, one)));
}

/** Proxies refuse replies with long headers. */
const MAX_HEADER_LENGTH = 1500;

/** A route sends its topics in these headers, as its body is a released format. */
export const TOPIC_HEADERS = { reads: "x-edgewise-reads", touches: "x-edgewise-touches" } as const;

export function toHeader(topics: Topic[]): string {
  const exact = [...new Set(topics)].join(" ");
  if (exact.length <= MAX_HEADER_LENGTH) return exact;
  return [...new Set(topics.map((topic) => topic.split("/")[0]))].join(" ");
}

export function fromHeader(header: string | null): Topic[] {
  return header ? (header.split(" ") as Topic[]) : [];
}
