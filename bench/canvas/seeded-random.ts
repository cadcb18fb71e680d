const MODULUS = 2147483647;

/** Numbers between 0 and 1, the same in every run. */
export function seededRandom(): () => number {
  let seed = 1;
  return () => (seed = (seed * 48271) % MODULUS) / MODULUS;
}
