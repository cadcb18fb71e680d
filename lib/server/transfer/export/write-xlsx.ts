import { refuse } from "@/lib/domain/failure/failure";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { escapeXml, hexOf, NOT_IN_XML, XML_DECLARATION } from "@/lib/domain/text/escape-xml";
import { formatNumber } from "@/lib/domain/text/format";
import type { Part } from "./export-parts";
import { tabulate, type Table } from "./tabulate";
import { zipFiles, type ZippedFile } from "./zip-files";

const MAX_SHEET_ROWS = 2 ** 20 - 1;
const MAX_CELL_LENGTH = 32_767;
const MAX_SHEET_NAME_LENGTH = 31;
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';

/** The name of the cell style, number 1, that tells an import which text is JSON. It looks like any other cell. */
export const JSON_STYLE = "Edgewise JSON";
const PLAIN = 'numFmtId="0" fontId="0" fillId="0" borderId="0"';
const STYLES = [
  '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  `<cellStyleXfs count="2"><xf ${PLAIN}/><xf ${PLAIN}/></cellStyleXfs>`,
  `<cellXfs count="2"><xf ${PLAIN} xfId="0"/><xf ${PLAIN} xfId="1"/></cellXfs>`,
  `<cellStyles count="2"><cellStyle name="Normal" xfId="0" builtinId="0"/><cellStyle name="${JSON_STYLE}" xfId="1"/></cellStyles>`,
].join("");

const textOf = (value: Json): string => (typeof value === "string" ? value : stringifyJson(value));

function refuseTooLarge(what: string): never {
  refuse("limit", `A workbook cannot hold ${what}.`, { advice: "Export as CSV or JSON Lines." });
}

function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26))
  );
}

/** Text is written as text, never as a formula. So is an integer too long for a spreadsheet's numbers. */
function cellXml(value: Json | undefined, place: string, marksJson: boolean): string {
  if (value === undefined || (value === null && !marksJson)) return "";
  if (value === null) return `<c r="${place}" s="1"/>`;
  if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
  if (typeof value === "boolean") return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
  const spell = (character: string): string => `_x${hexOf(character)}_`;
  const text = textOf(value)
    .replace(/_(?=x[\da-f]{4})/gi, spell)
    .replace(NOT_IN_XML, spell);
  return `<c r="${place}"${typeof value === "string" || !marksJson ? "" : ' s="1"'} t="inlineStr"><is><t xml:space="preserve">${escapeXml(text)}</t></is></c>`;
}

async function* sheetXml({ columns, batches }: Table, marksJson: boolean): AsyncGenerator<string> {
  const letters = columns.map((_, index) => columnLetters(index));
  let line = 0;
  const rowXml = (values: (Json | undefined)[]): string =>
    `<row r="${++line}">${values.map((value, index) => cellXml(value, letters[index]! + line, marksJson)).join("")}</row>`;
  yield `${XML_DECLARATION}<worksheet ${MAIN}>${FROZEN_HEADER}<sheetData>${rowXml(columns)}`;
  for await (const rows of batches) yield rows.map(rowXml).join("");
  yield "</sheetData></worksheet>";
}

/** Excel's names are short, have no `\/?*:[]'`, and differ by more than letter case. */
function sheetNames(parts: Part[]): string[] {
  const taken = new Set<string>();
  return parts.map(({ name }, index) => {
    const legal = name
      .slice(0, MAX_SHEET_NAME_LENGTH)
      .replace(/[\\/?*:[\]'\t\n\r]/g, "_")
      .replace(NOT_IN_XML, "_");
    const unique = taken.has(legal.toLowerCase())
      ? `${legal.slice(0, 24).toWellFormed()} (${index + 1})`
      : legal;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

function frameOf(names: string[], hasStyles: boolean): ZippedFile[] {
  const each = (write: (number: number, name: string) => string): string =>
    names.map((name, index) => write(index + 1, name)).join("");
  const type = (part: string, kind: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  const relation = (id: number, kind: string, target: string): string =>
    `<Relationship Id="rId${id}" Type="${RELATIONS}/${kind}" Target="${target}"/>`;
  const relations = (list: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list}</Relationships>`;
  return Object.entries({
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${type("workbook", "sheet.main")}${hasStyles ? type("styles", "styles") : ""}${each((number) => type(`worksheets/sheet${number}`, "worksheet"))}</Types>`,
    "_rels/.rels": relations(relation(1, "officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${each((number, name) => `<sheet name="${escapeXml(name)}" sheetId="${number}" r:id="rId${number}"/>`)}</sheets></workbook>`,
    ...(hasStyles && { "xl/styles.xml": `<styleSheet ${MAIN}>${STYLES}</styleSheet>` }),
    "xl/_rels/workbook.xml.rels": relations(
      each((number) => relation(number, "worksheet", `worksheets/sheet${number}.xml`)) +
        (hasStyles ? relation(names.length + 1, "styles", "styles.xml") : ""),
    ),
  }).map(([name, xml]) => ({ name, content: () => [XML_DECLARATION + xml] }));
}

/** A sheet for each part. With `marksJson`, an import gets lists, objects, null and long integers back. */
export async function* writeXlsx(parts: Part[], folder: string, marksJson: boolean): AsyncGenerator<Buffer> {
  if (parts.length === 0) refuse("invalid", "There is no collection to make a sheet of.");
  const sheets: ZippedFile[] = [];
  for (const part of parts) {
    const table = await tabulate([part], folder, (value) => {
      if (typeof value !== "number" && textOf(value).length > MAX_CELL_LENGTH) {
        refuseTooLarge(
          `more than ${formatNumber(MAX_CELL_LENGTH)} characters in a cell, and ${part.name} has such a value`,
        );
      }
    });
    if (table.rowCount > MAX_SHEET_ROWS)
      refuseTooLarge(`more than ${formatNumber(MAX_SHEET_ROWS)} rows on a sheet`);
    sheets.push({
      name: `xl/worksheets/sheet${sheets.length + 1}.xml`,
      content: () => sheetXml(table, marksJson),
    });
  }
  yield* zipFiles([...frameOf(sheetNames(parts), marksJson), ...sheets]);
}
