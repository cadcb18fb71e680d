import type { Json } from "@/lib/domain/json/exact-json";
import { forceNumber } from "@/lib/domain/transfer/parse-number";
import type { Note } from "../read/row";
import { quoted } from "../read/row-error";

/** Past so much plain text, a column is not one of numbers. */
const MOST_WORDS = 50;

/**
 * Makes the function that sees a column's values, and says once if text stays text where numbers seem meant:
 * `1,234.50`, `(20)`, `n/a`, a row of units, or a file that quotes everything.
 */
export function watchColumn(column: string, note: Note): (value: Json, line: number) => void {
  let [numbers, spelled, words, told] = [0, 0, 0, false];
  let first = "";
  return (value, line) => {
    if (told || value === "" || words > MOST_WORDS) return;
    if (typeof value === "number") numbers++;
    else if (typeof value === "string") {
      // Codes with a leading zero or plus are text on purpose.
      if (/^(0\d|\+)/.test(value)) return;
      if ((forceNumber(value, ".") ?? forceNumber(value, ",")) === undefined) words++;
      else spelled++;
      first ||= `${quoted(value)} at line ${line}`;
    }
    told = words === 0 ? spelled > 0 && numbers + spelled > 1 : numbers >= 3 * words;
    if (told)
      note(
        `Column “${column}” seems to hold numbers, but ${first} stays text. Set the column's type to decide.`,
      );
  };
}
