// The order of strings, for AQL and for indexes alike. ArangoDB uses ICU's English order with upper case
// first. JavaScript exposes no ICU sort keys, and they would change under stored indexes with each Node
// version, so this is a fixed rendering of that order: letters first, then accents, then case.

const ASCII_ORDER = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$¤0123456789abcdefghijklmnopqrstuvwxyz";
const FIRST_WEIGHT = 4;
const OTHER_SYMBOL = String.fromCharCode(FIRST_WEIGHT + ASCII_ORDER.indexOf("¤"));
const LEVEL_END = "\x02";
const NO_ACCENT = "\x03";

/** Zero for the control characters, which count only between otherwise equal strings. */
const ASCII_WEIGHTS = Uint8Array.from({ length: 128 }, (_, code) => {
  const rank = ASCII_ORDER.indexOf(String.fromCharCode(code).toLowerCase());
  return rank < 0 ? 0 : FIRST_WEIGHT + rank;
});

/** Letters that sort as variants of others, although Unicode does not decompose them. */
const VARIANTS = new Map(
  Object.entries({ ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", ħ: "h", ı: "i", ς: "σ" }),
);

/** Zero only for identical strings. */
export function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  const shared = Math.min(left.length, right.length);
  let at = 0;
  for (; at < shared; at++) {
    const a = left.charCodeAt(at);
    const b = right.charCodeAt(at);
    if (a === b) continue;
    if (a > 127 || b > 127) break;
    const weightA = ASCII_WEIGHTS[a]!;
    const weightB = ASCII_WEIGHTS[b]!;
    if (weightA === 0 || weightB === 0) break;
    if (weightA !== weightB) return weightA < weightB ? -1 : 1;
  }
  if (at === shared && ASCII_WEIGHTS[(left.length > shared ? left : right).charCodeAt(shared)]) {
    return left.length > shared ? 1 : -1;
  }
  return collationKey(left) < collationKey(right) ? -1 : 1;
}

/**
 * Text whose plain order, in UTF-16 and in UTF-8, is the order of `compareStrings`. No key is a prefix of
 * another. Indexes store these keys: a change here needs a new file format.
 */
export function collationKey(text: string): string {
  let letters = "";
  let accents = "";
  let cases = "";
  const plain = /^[ -~]*$/.test(text);
  for (const character of plain ? text : text.normalize("NFKD")) {
    const code = character.charCodeAt(0);
    if (code < 128) {
      if (ASCII_WEIGHTS[code] === 0) continue;
      letters += String.fromCharCode(ASCII_WEIGHTS[code]!);
      accents += NO_ACCENT;
      cases += code >= 65 && code <= 90 ? "U" : "l";
    } else if (code >= 0x300 && code <= 0x36f) {
      // ICU puts the acute before the grave, unlike Unicode.
      accents += code === 0x301 ? "\u02ff" : character;
    } else {
      const lower = character.toLowerCase();
      const variant = VARIANTS.get(lower);
      for (const letter of variant ?? lower) {
        letters += weightOf(letter);
        accents += variant ? `${NO_ACCENT}\u0370` : NO_ACCENT;
        cases += lower === character ? "l" : "U";
      }
    }
  }
  const identity = plain ? "" : Array.from(text, codePointKey).join("");
  const levels = `${trimEnd(accents, NO_ACCENT)}${LEVEL_END}${trimEnd(cases, "l")}z${identity}`;
  return `${letters}${LEVEL_END}${levels}${LEVEL_END}`;
}

function weightOf(letter: string): string {
  const code = letter.charCodeAt(0);
  if (code < 128) return String.fromCharCode(ASCII_WEIGHTS[code]!);
  return (/[\p{L}\p{M}\p{N}]/u.test(letter) ? "" : OTHER_SYMBOL) + codePointKey(letter);
}

/** Stays clear of surrogates, where the orders of UTF-16 and UTF-8 part, and of the separators. */
function codePointKey(character: string): string {
  const code = character.codePointAt(0)! + FIRST_WEIGHT;
  if (code < 0xd000) return String.fromCharCode(code);
  return String.fromCharCode(0xd000 + (code >> 12), FIRST_WEIGHT + (code & 0xfff));
}

function trimEnd(text: string, filler: string): string {
  let end = text.length;
  while (text[end - 1] === filler) end--;
  return text.slice(0, end);
}
