// ArangoDB matches a schema's pattern against the bytes of UTF-8. To do the same with characters, each byte above
// ASCII is written as one from the private use area, which no class such as \s or \w takes for its own.

const FIRST_PRIVATE = 0xe000;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|[^])/g;

function characterFor(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : FIRST_PRIVATE + byte);
}

export function asBytes(text: string): string {
  return text.replace(/[^\0-\x7f]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), characterFor).join(""),
  );
}

/** The pattern for texts that went through `asBytes`. An escape stands for one byte, the lowest of its number. */
export function bytePattern(source: string): string {
  return asBytes(source).replace(ESCAPE, (escape, short?: string, long?: string) => {
    const code = parseInt(short ?? long ?? "0", 16);
    if (code < 0x80) return escape;
    const byte = code & 0xff;
    return byte < 0x80 ? `\\x${byte.toString(16).padStart(2, "0")}` : characterFor(byte);
  });
}

export function isBeyondAscii(source: string): boolean {
  return bytePattern(source) !== source;
}
