import { refuse } from "@/lib/domain/failure/failure";
import { countLineEnds } from "./row";

/** What Western European text does not contain, but text in another code page does when read as such. */
const NOT_WESTERN = new RegExp(
  [
    // Unassigned bytes, and Turkish ğ, ı and ş.
    "[\\x80-\\x9fÐÝÞðýþ]",
    // Whole words outside ASCII: Cyrillic, Greek, Hebrew, Arabic and the East Asian encodings.
    "[À-ÖØ-öø-ÿ]{4}|(?<=[^A-Za-zÀ-ÿ])[À-ÖØ-öø-ÿ]{3}(?=[^A-Za-zÀ-ÿ])|[^\\0-\\x7f]{6}",
    // Signs in the place of Polish and Slovak letters, or of half a Japanese character.
    "[£¥¯¹¼¾³Ÿƒ†‡ˆ‰˜¤¦¨¬¸](?=[A-Za-zÀ-ÿ])|[a-zà-ÿ][£¥¯¹¿¼¾Ÿº](?=[a-zà-ÿ])|[a-z]{2}[³¹¿Ÿ]",
    // Letters where no Western language has them: č, ě, ř, ů, ń, ć, ę, ă and ő.
    "(?<=[^A-Za-zÀ-ÿ'’])[Èè](?=[a-z]{2})|è(?=[aeiouáíéý])|[ìùò](?=[a-z]{1}[a-zá-ÿ])|[Øø](?=[aeiáíé])",
    "ñ(?=[^aeiouáéíóú])|[iœ]æ(?=[^a-z])|ê(?=[^a-z])(?<![bcdlpqsuv]ê)|ã(?=[a-df-np-rt-z])|õ(?=[^e])",
    // UTF-8 within a file that is otherwise not.
    "[ÃÂ][\\x80-\\xbf]",
  ].join("|"),
);

const COMMON_PAGES = ["windows-1252", "windows-1250", "windows-1251", "windows-1254", "shift_jis", "gbk"];

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Unless it is streaming, Node 20 reads windows-1252 as Latin-1 and so loses €.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/**
 * No file says which code page it is in. This reads windows-1252, by far the most common, for as long as
 * the result looks like Western European text, and otherwise asks. `line` is where the bytes start.
 */
export function decodeWestern(bytes: Buffer, line: number): string {
  const text = decodeAs("windows-1252", bytes);
  const at = text.search(NOT_WESTERN);
  if (at < 0) return text;
  const start = at - /[^\s,;"|]{0,12}$/.exec(text.slice(Math.max(0, at - 12), at))![0].length;
  const word = bytes.subarray(start, at + /^.[^\s,;"|]{0,12}/s.exec(text.slice(at, at + 13))![0].length);
  const readings = COMMON_PAGES.map(
    (page) => `“${decodeAs(page, word).replace(/\p{Cc}/gu, "?")}” in ${page}`,
  );
  return refuse(
    "invalid",
    `This file is not UTF-8, and its code page is unclear: line ${line + countLineEnds(text.slice(0, at))} reads ${readings.join(", ")}.`,
    { advice: "Choose the encoding.", field: "encoding" },
  );
}
