/** The same numbers between 0 and 1 every time. Only exact arithmetic decides, so every machine agrees. */
export function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
