import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import { expectString, type Argument } from "../arguments";
import { checkRange, DAY, readDate, toIsoText } from "./timestamps";

// A "local" timestamp is what a zone's clocks show, written as if it were UTC.

const FIRST_RULES = Date.UTC(1840, 0);
const LAST_PLANNED_RULES = Date.UTC(2040, 0);
/** Each of these knows the abbreviations of its own part of the world. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-NG", "en-AU", "en-IN", "en-CA", "en-HK", "ja-JP"];

const formats = new Map<string, Intl.DateTimeFormat>();

function zoneName(
  zone: string,
  utc: number,
  style: "short" | "long" | "longOffset",
  locale = "en-US",
): string {
  const key = `${locale} ${style} ${zone.toLowerCase()}`;
  let format = formats.get(key);
  try {
    format ??= new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName: style, year: "numeric" });
  } catch {
    throw new EngineError(ERRORS.internal, `${zone} not found in timezone database`);
  }
  formats.set(key, format);
  return format.formatToParts(utc).find((part) => part.type === "timeZoneName")!.value;
}

export function offsetAt(zone: string, utc: number): number {
  if (zone === "UTC") return 0;
  const [hours = 0, minutes = 0, seconds = 0] = (
    zoneName(zone, utc, "longOffset").match(/\D?\d+/g) ?? []
  ).map((part) => Number(part.replace(":", "").replace("−", "-")));
  const sign = hours < 0 || Object.is(hours, -0) ? -1 : 1;
  return sign * ((Math.abs(hours) * 60 + minutes) * 60 + seconds) * 1000;
}

export function readZone(value: Argument): string {
  return value === undefined ? "UTC" : expectString(value);
}

export function readLocalDate(date: Argument, zone: Argument): number {
  const utc = readDate(date);
  return utc + offsetAt(readZone(zone), utc);
}

/** As in ArangoDB, a time that a change of the clocks skips or repeats is an error. */
export function localToUtc(local: number, zone: string): number {
  if (zone === "UTC") return local;
  checkRange(local);
  const offsets = new Set([offsetAt(zone, local - DAY), offsetAt(zone, local + DAY)]);
  const fitting = [...offsets].filter((offset) => offsetAt(zone, local - offset) === offset);
  if (fitting.length === 1) return local - fitting[0]!;
  const problem = fitting.length === 0 ? "is in a gap" : "is ambiguous";
  throw new EngineError(ERRORS.internal, `${toIsoText(local).slice(0, -1)} ${problem} in timezone ${zone}`);
}

/** The nearest change of the clocks before or after a moment. Intl lists none, so it is searched for. */
function findChange(zone: string, utc: number, direction: 1 | -1): string | null {
  const offset = offsetAt(zone, utc);
  const start = Math.max(utc, FIRST_RULES);
  const lastYear = LAST_PLANNED_RULES + 366 * DAY;
  let same = Math.floor(start / 1000) * 1000;
  let other = same;
  do {
    // Far ahead the rules repeat yearly, so a year without a change means none since they were laid down.
    if (other > lastYear && Math.abs(other - start) > 366 * DAY) {
      if (direction === 1) return null;
      other = lastYear;
    }
    if (other < FIRST_RULES - 1000) return null;
    same = other;
    other += direction * 25 * DAY;
  } while (offsetAt(zone, other) === offset);
  while (Math.abs(other - same) > 1000) {
    const middle = Math.floor((same + other) / 2000) * 1000;
    if (offsetAt(zone, middle) === offset) same = middle;
    else other = middle;
  }
  return new Date(Math.max(same, other)).toISOString();
}

function abbreviation(zone: string, utc: number): string {
  for (const locale of ABBREVIATING_LOCALES) {
    const name = zoneName(zone, utc, "short", locale);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return zoneName(zone, utc, "longOffset").replace(/GMT|:00$|:/g, "");
}

export function describeZone(zone: string, utc: number): ValueObject {
  return {
    tzdb: process.versions.tz ?? null,
    zoneInfo: {
      name: abbreviation(zone, utc),
      begin: findChange(zone, utc, -1),
      end: findChange(zone, utc, 1),
      dst: /Summer|Daylight/.test(zoneName(zone, utc, "long")),
      offset: offsetAt(zone, utc) / 1000,
    },
  };
}
