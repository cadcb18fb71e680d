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

const threeDigits = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${threeDigits.format(bytes / 1024 ** power)} ${["B", "KiB", "MiB", "GiB", "TiB"][power]}`;
}

export function formatMilliseconds(milliseconds: number): string {
  return milliseconds < 1000
    ? `${threeDigits.format(milliseconds)} ms`
    : `${threeDigits.format(milliseconds / 1000)} s`;
}
