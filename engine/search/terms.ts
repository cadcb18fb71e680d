import { HIGHEST, type Range, SEPARATOR } from "@/engine/storage/rows";
import { valuePosition } from "@/engine/storage/value-position";

// An inverted index has one position for each term of each field of a document: the field's number, the term, a
// separator and the document's key. So the keys of a term lie together, and terms lie in the order of their code
// points. A change to this encoding needs a new file format.

export type TermValue = null | boolean | number | bigint | string;

/** Stand-ins keep a term clear of the separator, and of surrogates, where UTF-16 and UTF-8 sort differently. */
const NEEDS_STAND_IN = /[\0-\x03\ud000-\u{10ffff}]/gu;
const STAND_IN = /[\x02\ud000-\ud110][^]/g;

export function encodeText(text: string): string {
  return text.replace(NEEDS_STAND_IN, (character) => {
    const code = character.codePointAt(0)!;
    return String.fromCharCode(code < 4 ? 2 : 0xd000 + (code >> 12), 4 + (code & 0xfff));
  });
}

export function decodeText(encoded: string): string {
  return encoded.replace(STAND_IN, (pair) => {
    const high = pair[0] === "\x02" ? 0 : pair.charCodeAt(0) - 0xd000;
    return String.fromCodePoint((high << 12) + pair.charCodeAt(1) - 4);
  });
}

/** What the terms of this value's type start with in a field. */
export function typePrefix(field: number, value: TermValue): string {
  return `${field}:${value === null ? "0" : { string: "s", boolean: "b" }[typeof value as string] || "n"}`;
}

/** Numbers are indexed as doubles. */
export function termOf(field: number, value: TermValue): string {
  const text =
    typeof value === "string"
      ? encodeText(value)
      : valuePosition(typeof value === "bigint" ? Number(value) : value);
  return typePrefix(field, value) + text;
}

export function termAt(position: string): string {
  return position.slice(0, position.lastIndexOf(SEPARATOR));
}

export function rangeOfTerm(term: string): Range {
  return { low: term + SEPARATOR, high: `${term}\x02` };
}

export function rangeOfPrefix(prefix: string): Range {
  return { low: prefix, high: prefix + HIGHEST };
}
