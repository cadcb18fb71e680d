import type { Value } from "@/engine/core/value";
import { expectString } from "../arguments";
import type { AqlFunction, FunctionTable } from "../function-context";
import { checkSteps } from "../limits";
import { readLocalDate } from "./time-zones";
import { DAY, fromParts } from "./timestamps";

const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const STEPS_PER_PLACEHOLDER = 50;

const year = (date: Date): number => date.getUTCFullYear();
const month = (date: Date): number => date.getUTCMonth() + 1;
const day = (date: Date): number => date.getUTCDate();
const weekday = (date: Date): number => date.getUTCDay();
const hour = (date: Date): number => date.getUTCHours();
const minute = (date: Date): number => date.getUTCMinutes();
const second = (date: Date): number => date.getUTCSeconds();
const millisecond = (date: Date): number => date.getUTCMilliseconds();
const quarter = (date: Date): number => Math.ceil(month(date) / 3);
const dayOfYear = (date: Date): number => Math.floor((date.getTime() - fromParts(year(date), 1, 0)) / DAY);
const daysInMonth = (date: Date): number => day(new Date(fromParts(year(date), month(date) + 1, 0)));
const isLeapYear = (date: Date): boolean => day(new Date(fromParts(year(date), 2, 29))) === 29;

/** A week belongs to the year that its Thursday is in. */
function isoWeek(date: Date): { week: number; year: number } {
  const thursday = new Date(date.getTime() + (4 - (weekday(date) || 7)) * DAY);
  return { week: Math.ceil(dayOfYear(thursday) / 7), year: year(thursday) };
}

function padded(part: (date: Date) => number, width: number): (date: Date) => string {
  return (date) => String(part(date)).padStart(width, "0");
}

const PLACEHOLDERS: Record<string, (date: Date) => string | number> = {
  t: (date) => date.getTime(),
  z: (date) => date.toISOString(),
  w: weekday,
  www: (date) => WEEKDAYS[weekday(date)]!.slice(0, 3),
  wwww: (date) => WEEKDAYS[weekday(date)]!,
  y: year,
  yy: padded((date) => year(date) % 100, 2),
  yyyy: padded(year, 4),
  yyyyyy: (date) => `+${padded(year, 6)(date)}`,
  m: month,
  mm: padded(month, 2),
  mmm: (date) => MONTHS[month(date) - 1]!.slice(0, 3),
  mmmm: (date) => MONTHS[month(date) - 1]!,
  d: day,
  dd: padded(day, 2),
  h: hour,
  hh: padded(hour, 2),
  i: minute,
  ii: padded(minute, 2),
  s: second,
  ss: padded(second, 2),
  f: millisecond,
  fff: padded(millisecond, 3),
  x: dayOfYear,
  xxx: padded(dayOfYear, 3),
  k: (date) => isoWeek(date).week,
  kk: padded((date) => isoWeek(date).week, 2),
  l: (date) => Number(isLeapYear(date)),
  q: quarter,
  a: daysInMonth,
  "%": () => "%",
  "&": () => "",
  "": () => "",
};

const LONGEST_FIRST = Object.keys(PLACEHOLDERS).sort((left, right) => right.length - left.length);
const PLACEHOLDER = new RegExp(`%(${LONGEST_FIRST.join("|")})`, "gi");

function ofDate(part: (date: Date) => Value): AqlFunction {
  return ([date, zone]) => part(new Date(readLocalDate(date, zone)));
}

export const CALENDAR_FUNCTIONS: FunctionTable = {
  DATE_DAY: ofDate(day),
  DATE_DAYOFWEEK: ofDate(weekday),
  DATE_DAYOFYEAR: ofDate(dayOfYear),
  DATE_DAYS_IN_MONTH: ofDate(daysInMonth),
  DATE_FORMAT([value, pattern, zone], context) {
    const date = new Date(readLocalDate(value, zone));
    const format = expectString(pattern);
    checkSteps(format.length * STEPS_PER_PLACEHOLDER, context);
    return format.replace(PLACEHOLDER, (_, name: string) => String(PLACEHOLDERS[name.toLowerCase()]!(date)));
  },
  DATE_HOUR: ofDate(hour),
  DATE_ISOWEEK: ofDate((date) => isoWeek(date).week),
  DATE_ISOWEEKYEAR: ofDate(isoWeek),
  DATE_LEAPYEAR: ofDate(isLeapYear),
  DATE_MILLISECOND: ofDate(millisecond),
  DATE_MINUTE: ofDate(minute),
  DATE_MONTH: ofDate(month),
  DATE_QUARTER: ofDate(quarter),
  DATE_SECOND: ofDate(second),
  DATE_YEAR: ofDate(year),
};
