// The contract has its own JSON, as a fault in the product's would otherwise cancel itself out.

export function toJson(value: unknown): string {
  const marked = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `<integer ${item}>` : item));
  return marked.replace(/"<integer (-?\d+)>"/g, "$1");
}

/** An integer that a double cannot hold becomes "<integer 9007199254740993>", which `toJson` turns back. */
export function fromJson(text: string): any {
  const isBig = (token: string) => /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
  return JSON.parse(
    text.replace(/"(?:[^"\\]|\\.)*"|[-\d][-+.\deE]*/g, (token) =>
      isBig(token) ? `"<integer ${token}>"` : token,
    ),
  );
}
