import type { Value } from "@/engine/core/value";
import { asInteger, expectBoolean, expectNumber, isNumber, type Argument } from "../arguments";
import type { AqlFunction, FunctionTable } from "../function-context";
import { INVALID_DATE, WRONG_TYPE } from "../rejection";
import { describeZone, localToUtc, offsetAt, readLocalDate, readZone } from "./time-zones";
import {
  checkRange,
  DAY,
  findUnit,
  fromParts,
  parseDate,
  readDate,
  readUnit,
  toIsoText,
  toMilliseconds,
  type Unit,
} from "./timestamps";

const ISO_DURATION =
  /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d{1,3}))?S)?)?$/;
const PARTS = ["year", "month", "day", "hour", "minute", "second", "millisecond"];

/** Months apart from the rest, since their length varies. */
type Duration = { months: number; milliseconds: number };

function readDateOrParts(args: Value[]): number {
  if (args.length === 1) return readDate(args[0]);
  if (args.length < 3 || !args.every((part) => isNumber(part) || typeof part === "string")) throw WRONG_TYPE;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, millisecond = 0] =
    args.map(asInteger);
  if (args.some((part) => asInteger(part) < 0)) throw INVALID_DATE;
  return checkRange(fromParts(year, month, day, hour, minute, second, Math.min(millisecond, 999)));
}

function parseDuration(text: string): Duration {
  const match = ISO_DURATION.exec(text);
  if (!match || text === "P") throw INVALID_DATE;
  const part = (group: number): number => Number(match[group] ?? 0);
  const seconds = (((part(3) * 7 + part(4)) * 24 + part(5)) * 60 + part(6)) * 60 + part(7);
  return { months: part(1) * 12 + part(2), milliseconds: seconds * 1000 + toMilliseconds(match[8]) };
}

function toDuration(amount: number, unit: Unit): Duration {
  if (unit.name !== "year" && unit.name !== "month") return { months: 0, milliseconds: amount * unit.length };
  const months = unit.name === "year" ? amount * 12 : amount;
  return { months: Math.trunc(months), milliseconds: (months % 1) * 30 * DAY };
}

/** A day that the new month lacks carries over: a month after 31 January is in March. */
function shift(sign: 1 | -1): AqlFunction {
  return (args) => {
    const [value, amount] = args;
    const isDuration = typeof amount === "string" && args.length < 4;
    const zone = readZone(args[isDuration ? 2 : 3]);
    const date = new Date(readLocalDate(value, zone));
    const duration = isDuration ? parseDuration(amount) : toDuration(expectNumber(amount), readUnit(args[2]));
    const moved = date.setUTCMonth(date.getUTCMonth() + sign * duration.months);
    return toIsoText(localToUtc(moved + sign * Math.trunc(duration.milliseconds), zone));
  };
}

function truncate(local: number, unit: Unit, amount: number): number {
  const date = new Date(local);
  if (unit.name === "week") throw INVALID_DATE;
  if (unit.name === "year") return fromParts(date.getUTCFullYear(), 1, 1);
  if (unit.name === "month") return fromParts(date.getUTCFullYear(), date.getUTCMonth() + 1, 1);
  return Math.floor(local / (unit.length * amount)) * unit.length * amount;
}

function readDatePair([first, second]: Value[], [zone, otherZone = zone]: Argument[]): [number, number] {
  return [readLocalDate(first, zone), readLocalDate(second, otherZone)];
}

function difference(args: Value[]): number {
  const hasFlag = args.length > 3 && typeof args[3] !== "string";
  const [from, to] = readDatePair(args, args.slice(hasFlag ? 4 : 3));
  const amount = (to - from) / readUnit(args[2]).length;
  return hasFlag && expectBoolean(args[3]) ? amount : Math.sign(amount) * Math.round(Math.abs(amount)) + 0;
}

function partsAgree(args: Value[]): boolean {
  const hasLastUnit = args.length > 3 && findUnit(args[3]) !== undefined;
  const dates = readDatePair(args, args.slice(hasLastUnit ? 4 : 3));
  const [first = -1, last = -1] = [args[2], args[hasLastUnit ? 3 : 2]].map((unit) =>
    PARTS.indexOf(findUnit(unit)?.name ?? ""),
  );
  if (first < 0 || last < first) throw WRONG_TYPE;
  const [left, right] = dates.map((date) =>
    toIsoText(date)
      .split(/\D/)
      .slice(first, last + 1)
      .join(),
  );
  return left === right;
}

export const DATE_FUNCTIONS: FunctionTable = {
  DATE_ADD: shift(1),
  DATE_COMPARE: partsAgree,
  DATE_DIFF: difference,
  DATE_ISO8601: (args) => toIsoText(readDateOrParts(args)),
  DATE_LOCALTOUTC([date, timezone, detailed = false]) {
    const zone = readZone(timezone);
    const moment = localToUtc(readDate(date), zone);
    const utc = toIsoText(moment);
    return expectBoolean(detailed) ? { utc, ...describeZone(zone, moment) } : utc;
  },
  DATE_NOW: () => Date.now(),
  DATE_ROUND([date, count, unitName, zone]) {
    const local = readLocalDate(date, zone);
    const amount = Math.trunc(expectNumber(count));
    const unit = findUnit(unitName);
    if (amount <= 0 || !unit || unit.length > DAY) throw WRONG_TYPE;
    return toIsoText(localToUtc(truncate(local, unit, amount), readZone(zone)));
  },
  DATE_SUBTRACT: shift(-1),
  DATE_TIMESTAMP: readDateOrParts,
  DATE_TIMEZONE: () => Intl.DateTimeFormat().resolvedOptions().timeZone,
  DATE_TIMEZONES: () => [...new Set([...Intl.supportedValuesOf("timeZone"), "Etc/UTC", "UTC"])],
  DATE_TRUNC: ([date, unit, zone]) =>
    toIsoText(localToUtc(truncate(readLocalDate(date, zone), readUnit(unit), 1), readZone(zone))),
  DATE_UTCTOLOCAL([date, timezone, detailed = false]) {
    const moment = readDate(date);
    const zone = readZone(timezone);
    const offset = offsetAt(zone, moment);
    const local = toIsoText(moment + offset).slice(0, offset === 0 ? undefined : -1);
    return expectBoolean(detailed) ? { local, ...describeZone(zone, moment) } : local;
  },
  IS_DATESTRING: ([value]) => typeof value === "string" && parseDate(value) !== undefined,
};
