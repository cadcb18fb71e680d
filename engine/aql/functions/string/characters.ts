const SURROGATE = /[\ud800-\udbff]/;

function width(text: string, index: number): number {
  return text.codePointAt(index)! > 0xffff ? 2 : 1;
}

export function countCharacters(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; index += width(text, index)) count++;
  return count;
}

/** Like `slice` for positions that are not negative, counted in Unicode characters. */
export function sliceCharacters(text: string, start: number, end = Infinity): string {
  if (!SURROGATE.test(text)) return text.slice(start, Math.max(start, end));
  const from = advance(text, 0, start);
  return text.slice(from, advance(text, from, end - start));
}

function advance(text: string, from: number, characters: number): number {
  let index = from;
  for (let left = characters; left > 0 && index < text.length; left--) index += width(text, index);
  return index;
}

export function codePoints(text: string): Uint32Array {
  return Uint32Array.from(text, (character) => character.codePointAt(0)!);
}
