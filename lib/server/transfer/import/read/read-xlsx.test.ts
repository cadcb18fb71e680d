import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FailureError } from "@/lib/domain/failure/failure";
import { zipFiles } from "@/lib/server/transfer/export/zip-files";
import { readRows, sourceOf } from "@/testing/import-harness";

/** A cell that starts with # holds an error. No part lies where Excel puts it. */
function partsOf(rows: string[], merged: string[] = []): Record<string, string> {
  const relation = (kind: string, target: string) =>
    `<Relationship Id="${kind}" Type="http://x/${kind}" Target="${target}"/>`;
  const texts: string[] = [];
  const cell = (text: string, place: string) =>
    text.startsWith("#")
      ? `<c r="${place}" t="e"><v>${text}</v></c>`
      : text && `<c r="${place}" t="s"><v>${texts.push(text) - 1}</v></c>`;
  const xml = rows.map(
    (row, at) =>
      `<row r="${at + 1}">${row
        .split(",")
        .map((text, column) => cell(text, "ABCD"[column]! + (at + 1)))
        .join("")}</row>`,
  );
  return {
    "_rels/.rels": `<Relationships>${relation("officeDocument", "/book/main.xml")}</Relationships>`,
    "book/main.xml": '<workbook><sheets><sheet name="One" r:id="worksheet"/></sheets></workbook>',
    "book/_rels/main.xml.rels": `<Relationships>${relation("worksheet", "../my%20sheet.xml")}${relation("sharedStrings", "Texts.xml")}</Relationships>`,
    "book/texts.xml": `<sst>${texts.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "my sheet.xml": `<worksheet><sheetData>${xml.join("")}</sheetData><mergeCells>${merged.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells></worksheet>`,
  };
}

async function read(parts: Record<string, string>, target = {}) {
  const bytes = await buffer(
    zipFiles(Object.entries(parts).map(([name, xml]) => ({ name, content: () => [xml] }))),
  );
  return readRows(sourceOf("a.xlsx", bytes), {}, target);
}

const MERGED = partsOf(
  ["Crew list", "ship,name,day,night", "Ada,Ida,off", ",Jo", "", "Bea,Kim,on,off"],
  ["A1:D1", "A3:A5", "C3:D4"],
);

test("a merged cell fills its rows and columns, but makes no header of a title and no row of a blank line", async () => {
  expect(await read(MERGED)).toEqual([
    { ship: "Ada", name: "Ida", day: "off", night: "off" },
    { ship: "Ada", name: "Jo", day: "off", night: "off" },
    { ship: "Bea", name: "Kim", day: "on", night: "off" },
  ]);
});

test("a cell with an error rejects its row only if its column is used", async () => {
  const parts = partsOf(["name,share", "Ida,#N/A"]);
  const fields = [{ column: "share", attribute: null }];
  expect(await read(parts)).toEqual(["line 2: Cell B2 holds the error #N/A."]);
  expect(await read(parts, { fields })).toEqual([{ name: "Ida" }]);
  expect(await read(parts, { fields, merges: [{ attribute: "all", template: "[share]" }] })).toEqual([
    expect.stringContaining("#N/A"),
  ]);
});

test("a workbook with a damaged part gives rows or a clear refusal", async () => {
  const piece = fc.constantFrom("", "<", '"', "9999999", "ZZZ", "../", "-", "A1:ZZZ9999999");
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(MERGED)),
      fc.nat(999),
      fc.nat(6),
      piece,
      async (name, place, length, put) => {
        const at = place % MERGED[name]!.length;
        const damaged = MERGED[name]!.slice(0, at) + put + MERGED[name]!.slice(at + length);
        const outcome = await read({ ...MERGED, [name]: damaged }).catch((error: unknown) => error);
        if (!Array.isArray(outcome)) expect(outcome).toBeInstanceOf(FailureError);
      },
    ),
    { seed: 23, numRuns: Number(process.env.RUNS ?? 40) / (process.env.RUNS ? 20 : 1) },
  );
});
