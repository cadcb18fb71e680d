import { aql, type Query } from "@/lib/domain/aql/aql";
import { foldText } from "@/lib/domain/text/fold-text";

/** Latin, the combining accents, Greek and Cyrillic; then the further Latin and Greek letters. */
const RANGES = [
  [0xc0, 0x24f],
  [0x300, 0x4ff],
  [0x1e00, 0x1fff],
] as const;

/** Each small letter that has a plainer form, and each accent that stands alone. */
const PLAIN_FORMS = new Map(
  RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)),
  )
    .filter((letter) => /[\p{Ll}\u0300-\u036f]/u.test(letter))
    .map((letter) => [letter, foldText(letter)] as const)
    .filter(([letter, plain]) => plain !== letter),
);

const ACCENTS = [...PLAIN_FORMS.keys()].filter((sign) => !PLAIN_FORMS.get(sign)).join(" ");

/** Text as a search compares it: without case or accents. */
export function foldLetters(text: string): string {
  return text.toLowerCase().replace(/[^ -~]/g, (letter) => PLAIN_FORMS.get(letter) ?? letter);
}

/**
 * `foldLetters` in AQL, which cannot drop accents without an analyzer that only an administrator may create. It replaces
 * only the letters that could be part of `wanted`, and only in a text that has other letters than ASCII's.
 */
export function foldedAql(text: Query, wanted: string): Query {
  // The digit keeps the list from ever being empty.
  const forms = [...PLAIN_FORMS, ["0", "0"] as const].filter(
    ([, plain]) => plain === "0" || [...plain].some((one) => wanted.includes(one)),
  );
  // As texts the lists are bound only once, and are short enough for a link to the console.
  const [from, to] = [0, 1].map((side) => aql`SPLIT(${forms.map((form) => form[side]).join(" ")}, " ")`);
  const replaced = aql`SUBSTITUTE(SUBSTITUTE(CURRENT, SPLIT(${ACCENTS}, " "), ""), ${from}, ${to})`;
  return aql`FIRST([LOWER(${text})][* RETURN REGEX_TEST(CURRENT, "[^\\t-~]") ? ${replaced} : CURRENT])`;
}

/** Letters that are no accented form of another, so that ArangoSearch leaves them as they are. */
const OWN_LETTERS = [..."ßæœøđðłħıςþ"];
const MAX_SPELLINGS = 32;

/** A word as typed, then as it may be written with such letters: "tromso" also as "tromsø". Fewer changes come first. */
export function spellingsOf(word: string): string[] {
  const spellings = new Set([word, foldLetters(word)]);
  for (const spelling of spellings) {
    for (const letter of OWN_LETTERS) {
      const plain = foldLetters(letter);
      for (let at = spelling.indexOf(plain); at >= 0; at = spelling.indexOf(plain, at + 1)) {
        if (spellings.size >= MAX_SPELLINGS) return [...spellings];
        spellings.add(spelling.slice(0, at) + letter + spelling.slice(at + plain.length));
      }
    }
  }
  return [...spellings];
}
