const numbers = new Intl.NumberFormat("en-US");

export function formatNumber(value: number | bigint): string {
  return numbers.format(value);
}

/** `countOf(1, "vertex", "vertices")` is "1 vertex"; `countOf(7438, "edge")` is "7,438 edges". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** Gives a fragment a capital and a full stop. */
export function sentence(text: string): string {
  const trimmed = text.trim();
  return trimmed.charAt(0).toUpperCase() + trimmed.slice(1) + (/[.!?]$/.test(trimmed) ? "" : ".");
}
