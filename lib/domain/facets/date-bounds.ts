/** Bounds of bins as ISO text, which compares as the dates do. The first `width` characters tell the bins apart. */
export interface DateBounds {
  bounds: string[];
  width: number;
}

const MOST_BINS = 48;
/** Year, month, day, hour and minute: where each ends in the text, and the steps that read as round. */
const UNITS = [
  { width: 4, steps: [1, 2, 5, 10, 20, 50, 100, 500] },
  { width: 7, steps: [1, 3] },
  { width: 10, steps: [1, 7] },
  { width: 13, steps: [1, 6] },
  { width: 16, steps: [1, 5, 15] },
];
const [DAY, HOUR] = [2, 3];
const WITH_TIME = /^.{10}[T ]([01]\d|2[0-3]):[0-5]\d/;
/** No year has five digits, so this is the bound after the last one. */
const END_OF_TIME = "9999-13";

/** From the year to the minute, with the month and day counted from 0. */
function partsOf(date: string): number[] {
  const part = (start: number, end: number): number => Number(date.slice(start, end)) || 0;
  return [part(0, 4), part(5, 7) - 1, part(8, 10) - 1, part(11, 13), part(14, 16)];
}

function textOf(
  [year = 0, month = 0, day = 0, hour = 0, minute = 0]: number[],
  unit: number,
  gap: string,
): string {
  const date = new Date(0);
  date.setUTCFullYear(year, month, day + 1);
  date.setUTCHours(hour, minute);
  if (date.getUTCFullYear() > 9999) return END_OF_TIME;
  const [days, time] = [date.toISOString().slice(0, 10), date.toISOString().slice(11, 16)];
  // A date without a time sorts before its own midnight.
  return unit < HOUR || time === "00:00" ? days : `${days}${gap}${time}`;
}

function boundsBy(min: string, max: string, unit: number, step: number): string[] | undefined {
  const parts = partsOf(min).slice(0, unit + 1);
  const at = (value: number): string => textOf(parts.with(unit, value), unit, min.charAt(10));
  let value = parts[unit]! - (parts[unit]! % step);
  // A day that its month does not have, such as 02-31, rolls over into the next.
  while (at(value) > min) value -= step;
  const bounds = [at(value)];
  while (bounds.at(-1)! <= max) {
    if (bounds.push(at((value += step))) > MOST_BINS + 1) return undefined;
  }
  return bounds;
}

/** The finest calendar bins that are not too many. Dates are taken as they are written, whatever their time zone. */
export function dateBounds(min: string, max: string): DateBounds {
  const hasTimes = WITH_TIME.test(min) && WITH_TIME.test(max) && min[10] === max[10];
  for (let unit = hasTimes ? UNITS.length - 1 : DAY; unit >= 0; unit--) {
    for (const step of UNITS[unit]!.steps) {
      const bounds = boundsBy(min, max, unit, step);
      if (bounds) return { bounds, width: UNITS[unit]!.width };
    }
  }
  return { bounds: ["0000-01-01", END_OF_TIME], width: 4 };
}
