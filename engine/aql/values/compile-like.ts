function toSource(token: string): string {
  if (token === "_") return ".";
  return `\\u{${token.codePointAt(token[0] === "\\" && token.length > 1 ? 1 : 0)!.toString(16)}}`;
}

/** The pieces between the % signs are looked for one after the other, so nothing ever backtracks. */
export function compileLike(pattern: string, ignoreCase: boolean): (text: string) => boolean {
  const sources = [""];
  for (const [token] of pattern.matchAll(/\\[\\%_]|./gsu)) {
    if (token === "%") sources.push("");
    else sources[sources.length - 1] += toSource(token);
  }
  const last = sources.length - 1;
  const pieces = sources.flatMap((source, index) => {
    if (source === "" && last > 0) return [];
    const flags = `su${index === 0 ? "y" : "g"}${ignoreCase ? "i" : ""}`;
    return new RegExp(index === last ? `${source}$` : source, flags);
  });
  return (text) => {
    let position = 0;
    for (const piece of pieces) {
      piece.lastIndex = position;
      if (!piece.test(text)) return false;
      position = piece.lastIndex;
    }
    return true;
  };
}
