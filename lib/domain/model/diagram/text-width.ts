/** Inter's semibold characters by their width, in hundredths of the font size, rounded up. */
const INTER: Record<number, string> = {
  25: " ",
  30: "Iijl",
  35: "!',.:;`t",
  40: "()/[\\]fr|",
  45: "1{}",
  50: "-^_",
  55: '"*?s',
  60: "7FJLacekvxyz",
  65: "#$235689EPRSZbdghnopqu",
  70: "&+04<=>BKT~",
  75: "ACDGHUVXY",
  80: "NOQ",
  85: "w",
  90: "m",
  95: "M",
  100: "%@",
  105: "W",
};
const WIDTHS = new Map(
  Object.entries(INTER).flatMap(([width, characters]) => [...characters].map((one) => [one, Number(width)])),
);

function widthOf(character: string): number {
  const unaccented = WIDTHS.get(character.normalize("NFD")[0] ?? "");
  return unaccented ?? (character.codePointAt(0)! < 0x900 ? 80 : character.length > 1 ? 130 : 105);
}

/** Worked out and not measured, so that a worker, the server and every browser draw the same. */
export function textWidth(text: string, fontSize: number): number {
  return ([...text].reduce((sum, character) => sum + widthOf(character), 0) * fontSize) / 100;
}

/** The whole text in lines of at most `width`, broken between the words of a name where that is enough. */
export function wrapText(text: string, fontSize: number, width: number): string[] {
  const words = text.split(/(?<=[_ -])|(?<=\p{Ll})(?=\p{Lu})/u);
  const lines = [""];
  for (const piece of words.flatMap((word) => (textWidth(word, fontSize) > width ? [...word] : word))) {
    if (lines.at(-1) && textWidth(lines.at(-1) + piece, fontSize) > width) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines;
}

/** As much of the text as fits, with an ellipsis if any was cut. */
export function clipText(text: string, fontSize: number, width: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  let room = width - fontSize;
  return `${[...text].filter((character) => (room -= textWidth(character, fontSize)) >= 0).join("")}…`;
}
