const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const LARGEST_INTEGER = 2n ** 63n - 1n;
const LARGEST_BIT_PATTERN = 2 ** 32 - 1;

/** The text between the quotes or ticks, with its escapes resolved. */
export function unquote(image: string): string {
  return image
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, code: string | undefined, character: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character] ?? character),
    );
}

/** Undefined where the number is out of range. Integers that a double would round come back as bigint. */
export function readNumber(image: string): number | bigint | undefined {
  const value = Number(image);
  if (/^0[xb]/i.test(image)) return value <= LARGEST_BIT_PATTERN ? value : undefined;
  if (!Number.isFinite(value)) return undefined;
  if (Number.isSafeInteger(value) || !/^\d+$/.test(image)) return value;
  const exact = BigInt(image);
  return exact > 2n ** 53n && exact <= LARGEST_INTEGER ? exact : value;
}
