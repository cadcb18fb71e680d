import { refuse } from "@/lib/domain/failure/failure";
import { parseJson } from "@/lib/domain/json/exact-json";

/** Undefined where a file has not shown which it uses. */
export type Decimal = "." | "," | undefined;

const MINUS_SIGN = 0x2212;
const INTEGER = /^-?(?:0|[1-9]\d*)$/;
const WITH_POINT = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const WITH_COMMA = /^-?(?:0|[1-9]\d*),\d+(?:[eE][+-]?\d+)?$/;
const GROUPED_BY_COMMA = /^-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const GROUPED_BY_POINT = /^-?[1-9]\d{0,2}(?:[.\u00a0\u202f]\d{3})+(?:,\d+)?$/;
const AMBIGUOUS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const IP_ADDRESS = /^\d+(?:\.\d+){3}$/;

/** From a table's first unquoted values. */
export function detectDecimal(values: string[], separator: string): Decimal {
  if (separator === ",") return ".";
  const telling = values.filter((text) => !AMBIGUOUS.test(text));
  const points = telling.some(
    (text) => text.includes(".") && (WITH_POINT.test(text) || GROUPED_BY_COMMA.test(text)),
  );
  const commas = telling.some(
    (text) => text.includes(",") && (WITH_COMMA.test(text) || GROUPED_BY_POINT.test(text)),
  );
  // Beside "1,2,3", "1,2" is a list too.
  const lists = telling.some((text) => /^\d+(,\d+){2,}$/.test(text));
  if (commas && !points && !lists) return ",";
  return points || lists || separator !== ";" ? "." : undefined;
}

/** Whole numbers stay exact. One that no database number can hold is not taken for a number. */
function exactly(text: string): number | bigint | undefined {
  if (text.length > 15 && INTEGER.test(text)) {
    const value = parseJson<number | bigint>(text);
    return typeof value === "bigint" || Number.isSafeInteger(value) ? value : undefined;
  }
  // Tools such as pandas write whole numbers with ".0".
  const whole = text.length > 17 && /^(-?\d+)\.0+$/.exec(text)?.[1];
  const value = Number(text);
  if (whole) return exactly(whole) ?? (Number.isFinite(value) ? value : undefined);
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** The number that `text` spells, if it does. With a leading zero or plus it is a code or a telephone number. */
export function parseNumber(text: string, decimal: Decimal): number | bigint | undefined {
  const first = text.charCodeAt(0);
  if (first === MINUS_SIGN) return parseNumber(`-${text.slice(1)}`, decimal);
  if (!(first >= 45 && first <= 57)) return undefined;
  if (decimal === undefined && AMBIGUOUS.test(text)) {
    const thousands = text.replace(/[.,]/, "");
    refuse(
      "invalid",
      `It is unclear whether “${text}” means ${Number(text.replace(",", "."))} or ${thousands}.`,
      {
        advice: "Choose the decimal sign.",
        field: "decimal",
      },
    );
  }
  if (decimal === "," && GROUPED_BY_POINT.test(text) && !IP_ADDRESS.test(text)) {
    return exactly(text.replace(/[^\d,-]/g, "").replace(",", "."));
  }
  if (WITH_POINT.test(text)) return exactly(text);
  if (decimal !== "." && WITH_COMMA.test(text)) return exactly(text.replace(",", "."));
  return undefined;
}

/** For a column that is known to hold numbers, where a plus, leading zeros, grouping and `(20)` are only spelling. */
export function forceNumber(text: string, decimal: Decimal): number | bigint | undefined {
  const plain = text
    .trim()
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^\((.+)\)$|^(.+)-$/, "-$1$2")
    .replace(/^\+/, "")
    .replace(/^−/, "-")
    .replace(/^(-?)0+(?=\d)/, "$1");
  const ungrouped =
    (decimal ?? (plain.includes(".") && ".")) === "." && GROUPED_BY_COMMA.test(plain)
      ? plain.replaceAll(",", "")
      : plain;
  return parseNumber(ungrouped, decimal) ?? (INTEGER.test(plain) ? exactly(`${plain}.0`) : undefined);
}
