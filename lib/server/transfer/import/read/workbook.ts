import { refuse } from "@/lib/domain/failure/failure";
import { MAX_HELD_TEXT } from "@/lib/domain/transfer/limits";
import { decode } from "./decode";
import type { Source } from "./source";
import { parseXml, type XmlHandlers } from "./xml";

type NumberStyle = "date" | "time" | { digits: number } | undefined;

/** What the sheets of an xlsx file refer to. */
export interface Workbook {
  sheets: { name: string; part: Source }[];
  strings: string[];
  styles: NumberStyle[];
  startsIn1904: boolean;
}

export function parsePart<T>(part: Source, handlers: XmlHandlers, made: T[]): AsyncGenerator<T[]> {
  return parseXml(
    decode(part.open(), { encoding: "utf-8" }, () => undefined),
    handlers,
    made,
  );
}

/** Undoes how xlsx spells the characters that XML forbids. */
export function unescapeCell(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The built-in formats are known by their number; a workbook's own have a code such as `yyyy-mm-dd`. */
function styleOf(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || id === 45 || id === 47) return "time";
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : undefined;
  }
  if (/^0{2,}$/.test(code)) return { digits: code.length };
  if (/\[[hms]+]/i.test(code)) return undefined;
  const letters = code.replace(/"[^"]*"|\[[^\]]*]|[\\_*]./g, "");
  return /[dy]/i.test(letters) ? "date" : /[hs]/i.test(letters) ? "time" : undefined;
}

export async function readWorkbook(files: Source[]): Promise<Workbook> {
  const find = (name: string): Source | undefined =>
    files.find((file) => file.name.toLowerCase() === name.toLowerCase());
  async function read(name: string, handlers: XmlHandlers): Promise<void> {
    const part = find(name);
    const parsing = part && parsePart(part, handlers, []);
    while (parsing && !(await parsing.next()).done);
  }
  if (!find("xl/workbook.xml")) {
    refuse("invalid", "This zip archive is not an xlsx workbook.", {
      advice: "Unpack it, and import what is in it.",
    });
  }
  const workbook: Workbook = { sheets: [], strings: [], styles: [], startsIn1904: false };

  const parts = new Map<string | undefined, Source | undefined>();
  await read("xl/_rels/workbook.xml.rels", {
    open(_name, { Id, Target = "" }) {
      parts.set(Id, find(Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`));
    },
  });
  await read("xl/workbook.xml", {
    open(name, attributes) {
      if (name === "workbookPr") workbook.startsIn1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      const part = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (name === "sheet" && part && !/hidden/i.test(attributes.state ?? "")) {
        workbook.sheets.push({ name: attributes.name ?? "", part });
      }
    },
  });

  const codes = new Map<string | undefined, string | undefined>();
  let inCellStyles = false;
  await read("xl/styles.xml", {
    open(name, { numFmtId, formatCode }) {
      inCellStyles ||= name === "cellXfs";
      if (name === "numFmt") codes.set(numFmtId, formatCode);
      if (name === "xf" && inCellStyles) workbook.styles.push(styleOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close: (name) => (inCellStyles &&= name !== "cellXfs"),
  });

  let [text, length, inPronunciation] = ["", 0, false];
  await read("xl/sharedStrings.xml", {
    open: (name) => (inPronunciation ||= name === "rPh"),
    close(name, inner) {
      inPronunciation &&= name !== "rPh";
      if (name === "t" && !inPronunciation) text += inner;
      // Even an empty string takes room.
      length += inner.length + 8;
      if (length > MAX_HELD_TEXT) {
        refuse("limit", `A workbook may hold at most ${MAX_HELD_TEXT / 2 ** 20} MiB of text.`, {
          advice: "Save the sheet as CSV, which has no such limit.",
        });
      }
      if (name !== "si") return;
      workbook.strings.push(unescapeCell(text));
      text = "";
    },
  });
  return workbook;
}
