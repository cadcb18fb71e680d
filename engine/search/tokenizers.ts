import { languageOf } from "./stemmer";

export type Tokenizer = (text: string) => string[];
export type LetterCase = "lower" | "upper" | "none";

/** The only languages whose case differs from the general rules. */
const OWN_CASING = ["az", "el", "lt", "tr"];

export function normalizer(
  locale: string,
  letterCase: LetterCase,
  accent: boolean,
): (text: string) => string {
  const language = OWN_CASING.find((own) => own === languageOf(locale));
  const recase = {
    none: (text: string) => text,
    lower: (text: string) => (language ? text.toLocaleLowerCase(language) : text.toLowerCase()),
    upper: (text: string) => (language ? text.toLocaleUpperCase(language) : text.toUpperCase()),
  }[letterCase];
  return (text) => {
    if (/^[ -~]*$/.test(text) && !language) return recase(text);
    const recased = recase(text.normalize("NFC"));
    return accent
      ? recased
      : recased
          .normalize("NFD")
          .replace(/\p{Mn}/gu, "")
          .normalize("NFC");
  };
}

/** Splits as RFC 4180 does: a token in double quotes may hold the delimiter. */
export function splitDelimited(text: string, delimiter: string): string[] {
  const tokens: string[] = [];
  let [start, isQuoted] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const isDelimiter = !isQuoted && text.startsWith(delimiter, at) && (delimiter !== "" || at > start);
    if (isDelimiter) {
      tokens.push(text.slice(start, at));
      start = at + delimiter.length;
      at = start - 1;
    } else if (text[at] === '"') isQuoted = !isQuoted;
    else if (text.codePointAt(at)! > 0xffff) at++;
  }
  return [...tokens, text.slice(start)].map((token) =>
    /^"([^"]|"")*"$/.test(token) ? token.slice(1, -1).replaceAll('""', '"') : token,
  );
}

export function edgeNgrams(
  word: string,
  { min = 1, max = Infinity, preserveOriginal }: { min?: number; max?: number; preserveOriginal?: boolean },
): string[] {
  const letters = [...word];
  const grams: string[] = [];
  for (let size = Math.max(min, 1); size <= Math.min(max, letters.length); size++)
    grams.push(letters.slice(0, size).join(""));
  return preserveOriginal && grams.at(-1) !== word ? [...grams, word] : grams;
}

interface NgramSettings {
  min: number;
  max: number;
  preserveOriginal: boolean;
  startMarker: string;
  endMarker: string;
  streamType: "binary" | "utf8";
}

export function ngrams(text: string, settings: NgramSettings): string[] {
  const { min, max, preserveOriginal, startMarker, endMarker, streamType } = settings;
  const encoding = streamType === "binary" ? "latin1" : "utf8";
  const units = [...Buffer.from(text).toString(encoding)];
  const grams: string[] = [];
  function add(from: number, to: number): void {
    const gram = Buffer.from(units.slice(from, to).join(""), encoding).toString();
    const marked = [
      ...(from === 0 && startMarker ? [startMarker + gram] : []),
      ...(to === units.length && endMarker ? [gram + endMarker] : []),
    ];
    grams.push(...(marked.length > 0 ? marked : [gram]));
  }
  for (let from = 0; from < units.length; from++) {
    for (let to = from + min; to <= Math.min(from + max, units.length); to++) add(from, to);
    if (from === 0 && preserveOriginal && (units.length < min || units.length > max)) add(0, units.length);
  }
  return grams;
}
