/** Letters whose mark or ligature Unicode does not take apart. */
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  ł: "l",
  ħ: "h",
  ı: "i",
  ς: "σ",
  þ: "th",
};
const ACCENTS_AND_SPACES = /[\u0300-\u036f\s\u200b\u00ad]/g;

/** Text without case, accents or spacing. The vowel signs of other scripts are not accents, and stay. */
export function foldText(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENTS_AND_SPACES, "")
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}
