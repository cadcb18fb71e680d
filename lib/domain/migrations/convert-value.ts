import { parseJson, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { DATE_PATTERN } from "@/lib/domain/text/date-pattern";
import type { MigrationOf } from "./migration";

type Conversion = Pick<MigrationOf<"convert-field">, "to" | "separator" | "decimal" | "dateFormat">;

/** A value that a migration cannot handle, and so leaves as it is. */
export class Unfit {
  /** `reason` follows the value: "is not a number". */
  constructor(readonly reason: string) {}
}

const TRUTH = new Map<unknown, boolean>([
  ...["true", "yes", "1", 1].map((word) => [word, true] as const),
  ...["false", "no", "0", 0].map((word) => [word, false] as const),
]);
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const DAY = new RegExp(DATE_PATTERN);
const TIME = /^(.+?)[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)$/;
const GROUPED = {
  ".": /^[+-]?(\d{1,3}([, ]\d{3})+|\d*)(\.\d+)?$/,
  ",": /^[+-]?(\d{1,3}([. ]\d{3})+|\d*)(,\d+)?$/,
};

const isPlain = (value: Json): boolean => typeof value !== "object";

function toText(value: Json, { separator }: Conversion): Json | Unfit {
  if (isPlain(value)) return String(value);
  if (!Array.isArray(value)) return new Unfit("is an object");
  if (separator === undefined) return new Unfit("is a list, and no separator is given");
  const joins = value.every((item) => isPlain(item) && !String(item).includes(separator));
  return joins
    ? value.join(separator)
    : new Unfit("has an item that is not plain text without the separator");
}

/** The digits that matter, wherever the point stands. */
function digitsOf(text: string): string {
  return text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
}

function toNumber(value: Json, { decimal }: Conversion): Json | Unfit {
  if (typeof value === "number" || typeof value === "bigint") return value;
  let text = typeof value === "string" ? value.trim() : "";
  if (decimal && GROUPED[decimal].test(text))
    text = text.replace(decimal === "." ? /[, ]/g : /[. ]/g, "").replace(",", ".");
  else if (decimal === "," && text.includes(".")) text = "";
  if (!decimal && /,/.test(text) && (GROUPED["."].test(text) || GROUPED[","].test(text)))
    return new Unfit("is unclear without the decimal sign");
  if (!/^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return new Unfit("is not a number");
  if (/^[+-]?0\d/.test(text)) return new Unfit("would lose its leading zero");
  const number = /^[+-]?\d+$/.test(text) ? parseJson<number | bigint>(text.replace("+", "")) : Number(text);
  const isExact = Number.isFinite(Number(number)) && digitsOf(stringifyJson(number)) === digitsOf(text);
  return isExact ? number || 0 : new Unfit("has more digits than a number holds");
}

function dayOf(year: string, month: string | number, day: string): string[] {
  const text = `${year}-${String(month).padStart(2, "0")}-${day.padStart(2, "0")}`;
  return DAY.test(text) ? [text] : [];
}

function monthNamed(word: string): number {
  return MONTHS.findIndex((month) => month.startsWith(word.toLowerCase())) + 1;
}

/** Each day that the text could mean. */
function daysIn(text: string, format: Conversion["dateFormat"]): string[] {
  const [, year, , month = "", day = ""] = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text) ?? [];
  if (year) return dayOf(year, month, day);
  const [, first, , second = "", last = ""] = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text) ?? [];
  if (first) {
    return [
      ...(format === "month-first" ? [] : dayOf(last, second, first)),
      ...(format === "day-first" ? [] : dayOf(last, first, second)),
    ];
  }
  const named =
    /^(?<day>\d\d?)[ -](?<month>[a-z]{3,9})\.?[ -](?<year>\d{4})$/i.exec(text) ??
    /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/i.exec(text);
  return named?.groups ? dayOf(named.groups.year!, monthNamed(named.groups.month!), named.groups.day!) : [];
}

function toDate(value: Json, { dateFormat }: Conversion): Json | Unfit {
  if (typeof value === "number") {
    if (dateFormat !== "seconds" && dateFormat !== "milliseconds")
      return new Unfit("could count seconds or milliseconds");
    const moment: string | null = new Date(dateFormat === "seconds" ? value * 1000 : value).toJSON();
    return moment && /^\d{4}-/.test(moment) ? moment : new Unfit("is not a date");
  }
  const text = typeof value === "string" ? value.trim() : "";
  const [, date = text, time] = TIME.exec(text) ?? [];
  const [day, other] = new Set(daysIn(date, dateFormat));
  if (!day || other) return new Unfit(day ? "could have the day or the month first" : "is not a date");
  return time ? `${day}T${time}` : day;
}

function toList(value: Json, { separator }: Conversion): Json {
  if (Array.isArray(value)) return value;
  if (typeof value !== "string" || separator === undefined) return [value];
  return value.trim() === "" ? [] : value.split(separator).map((item) => item.trim());
}

/** Null stays null, and a converted value converts to itself. */
export function convertValue(value: Json, conversion: Conversion): Json | Unfit {
  if (value === null) return value;
  if (conversion.to !== "boolean")
    return { string: toText, number: toNumber, date: toDate, list: toList }[conversion.to](value, conversion);
  if (typeof value === "boolean") return value;
  const word = typeof value === "string" ? value.trim().toLowerCase() : value;
  return TRUTH.get(word) ?? new Unfit("is neither true nor false");
}
