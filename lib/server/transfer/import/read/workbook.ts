import path from "node:path/posix";
import { unescape as unescapeUri } from "node:querystring";
import { refuse } from "@/lib/domain/failure/failure";
import { MAX_HELD_TEXT } from "@/lib/domain/transfer/limits";
import { JSON_STYLE } from "@/lib/server/transfer/export/write-xlsx";
import { decode } from "./decode";
import type { Source } from "./source";
import { parseXml, type XmlHandlers } from "./xml";

type NumberStyle = "date" | "time" | "json" | { digits: number } | undefined;

export interface Sheet {
  name: string;
  part: Source;
}

/** What the sheets of an xlsx file refer to. */
export interface Workbook {
  sheets: Sheet[];
  hidden: Sheet[];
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

function refuseArchive(): never {
  refuse("invalid", "This zip archive is not an xlsx workbook.", {
    advice: "Unpack it, and import what is in it.",
  });
}

async function read(part: Source | undefined, handlers: XmlHandlers): Promise<void> {
  const parsing = part && parsePart(part, handlers, []);
  while (parsing && !(await parsing.next()).done);
}

type FindPart = (name: string) => Source | undefined;

/** Some writers spell a path with backslashes, another letter case or `%20`. */
function partFinder(files: Source[]): FindPart {
  const plain = (text: string): string =>
    unescapeUri(text).replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
  const parts = new Map(files.map((file) => [plain(file.name), file]));
  return (name) => parts.get(plain(name));
}

/** The parts that a part refers to, or with no `owner` the archive itself. `kind` is such as "worksheet". */
async function readRelations(
  findPart: FindPart,
  owner = "",
): Promise<{ id?: string; kind: string; part?: Source }[]> {
  const folder = path.dirname(owner);
  const relations: Awaited<ReturnType<typeof readRelations>> = [];
  await read(findPart(path.join(folder, "_rels", `${path.basename(owner)}.rels`)), {
    open(name, { Id, Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      const part = findPart(path.resolve("/", folder, Target.replaceAll("\\", "/")));
      relations.push({ id: Id, kind: path.basename(Type), part });
    },
  });
  return relations;
}

async function readStyles(part: Source | undefined): Promise<NumberStyle[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: { style: NumberStyle; basedOn?: string }[] = [];
  let inCellStyles = false;
  let json: string | undefined;
  await read(part, {
    open(tag, { numFmtId, formatCode, xfId, name }) {
      inCellStyles ||= tag === "cellXfs";
      if (tag === "numFmt") codes.set(numFmtId, formatCode);
      if (tag === "xf" && inCellStyles)
        styles.push({ style: styleOf(Number(numFmtId), codes.get(numFmtId)), basedOn: xfId });
      if (tag === "cellStyle" && name === JSON_STYLE) json = xfId;
    },
    close: (tag) => (inCellStyles &&= tag !== "cellXfs"),
  });
  return styles.map(({ style, basedOn }) => style ?? (json && basedOn === json ? "json" : undefined));
}

export async function readWorkbook(files: Source[]): Promise<Workbook> {
  const findPart = partFinder(files);
  const main =
    (await readRelations(findPart)).find(({ kind }) => kind === "officeDocument")?.part ??
    findPart("xl/workbook.xml");
  if (!main?.name.toLowerCase().endsWith(".xml")) refuseArchive();
  const relations = await readRelations(findPart, main.name);
  const related = (wanted: string): Source | undefined =>
    relations.find(({ kind }) => kind === wanted)?.part ?? findPart(`xl/${wanted}.xml`);
  const workbook: Workbook = {
    sheets: [],
    hidden: [],
    strings: [],
    styles: await readStyles(related("styles")),
    startsIn1904: false,
  };

  await read(main, {
    open(name, attributes) {
      if (name === "workbookPr") workbook.startsIn1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      if (name !== "sheet") return;
      const wanted = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part = relations.find(({ id, kind }) => id === wanted && kind !== "chartsheet")?.part;
      const list = /hidden/i.test(attributes.state ?? "") ? workbook.hidden : workbook.sheets;
      if (part) list.push({ name: attributes.name ?? "", part });
    },
  });
  if (workbook.sheets.length + workbook.hidden.length === 0) refuseArchive();

  let [text, length, inPronunciation] = ["", 0, false];
  await read(related("sharedStrings"), {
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
