const DIGITS = "-_ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const COUNTER_DIGITS = 3;

let time = 0;
let timeText = "";
let counter = 0;

/** A revision in ArangoDB's form: the time in milliseconds and a 20-bit counter, as 11 digits of base 64. */
export function nextRevision(): string {
  const now = Date.now();
  if (now > time || ++counter === 64 ** COUNTER_DIGITS) {
    time = Math.max(now, time + 1);
    timeText = digits(time * 4, 8);
    counter = 0;
  }
  return timeText + digits(counter, COUNTER_DIGITS);
}

function digits(value: number, length: number): string {
  let text = "";
  for (let rest = value; text.length < length; rest = Math.floor(rest / 64)) text = DIGITS[rest % 64] + text;
  return text;
}
