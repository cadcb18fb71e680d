import { expectString, isNumber, type Argument } from "../arguments";
import { INVALID_DATE } from "../rejection";

export const DAY = 86_400_000;

const EARLIEST = -62_167_219_200_000;
const LATEST = 253_402_300_799_999;

const ISO_DATE =
  /^\+?(\d{1,6})(?:-(\d\d?)(?:-(\d\d?))?)?(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:[Zz]|([+-])(\d\d?):(\d\d))?|[Zz])?$/;

/** From the largest to the smallest. Months and years have their average length. */
const UNITS = [
  { name: "year", letter: "y", length: 365.2425 * DAY },
  { name: "month", letter: "m", length: 30.436875 * DAY },
  { name: "week", letter: "w", length: 7 * DAY },
  { name: "day", letter: "d", length: DAY },
  { name: "hour", letter: "h", length: 3_600_000 },
  { name: "minute", letter: "i", length: 60_000 },
  { name: "second", letter: "s", length: 1000 },
  { name: "millisecond", letter: "f", length: 1 },
] as const;

export type Unit = (typeof UNITS)[number];

export function findUnit(value: Argument): Unit | undefined {
  const word = expectString(value).toLowerCase();
  return UNITS.find(({ name, letter }) => word === letter || word === name || word === `${name}s`);
}

export function readUnit(value: Argument): Unit {
  const unit = findUnit(value);
  if (!unit) throw INVALID_DATE;
  return unit;
}

/** Months count from 1. Parts that are too large carry over, and years below 100 mean what they say. */
export function fromParts(year: number, month: number, day: number, ...time: number[]): number {
  const [hour = 0, minute = 0, second = 0, millisecond = 0] = time;
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
  return midnight + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

export function parseDate(text: string): number | undefined {
  const match = ISO_DATE.exec(text.trim());
  if (!match) return undefined;
  const part = (group: number, least: number, most: number): number => {
    const number = Number(match[group] ?? least);
    return number >= least && number <= most ? number : NaN;
  };
  const offset = (match[8] === "-" ? -1 : 1) * (part(9, 0, 23) * 60 + part(10, 0, 59));
  const time = [part(4, 0, 23), part(5, 0, 59) - offset, part(6, 0, 59), toMilliseconds(match[7])];
  const timestamp = fromParts(part(1, 0, 9999), part(2, 1, 12), part(3, 1, 31), ...time);
  return Number.isNaN(timestamp) ? undefined : timestamp;
}

/** From the digits after the point of a number of seconds. */
export function toMilliseconds(fraction = ""): number {
  return Number(fraction.slice(0, 3).padEnd(3, "0"));
}

export function checkRange(timestamp: number | undefined): number {
  if (timestamp === undefined || !(timestamp >= EARLIEST && timestamp <= LATEST)) throw INVALID_DATE;
  return timestamp;
}

export function readDate(value: Argument): number {
  return checkRange(isNumber(value) ? Math.trunc(Number(value)) + 0 : parseDate(expectString(value)));
}

export function toIsoText(timestamp: number): string {
  return new Date(checkRange(timestamp)).toISOString();
}
