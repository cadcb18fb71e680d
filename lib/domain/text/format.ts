// Made when first needed: the first takes 20 ms, which would lengthen the task that starts a page.
let numbers: Intl.NumberFormat | undefined;
let rounded: Intl.NumberFormat | undefined;

export function formatNumber(value: number | bigint): string {
  return (numbers ??= new Intl.NumberFormat("en-US")).format(value);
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

function threeDigits(value: number): string {
  return (rounded ??= new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 })).format(value);
}

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${threeDigits(bytes / 1024 ** power)} ${["B", "KiB", "MiB", "GiB", "TiB"][power]}`;
}

export function formatMilliseconds(milliseconds: number): string {
  return milliseconds < 1000 ? `${threeDigits(milliseconds)} ms` : `${threeDigits(milliseconds / 1000)} s`;
}
