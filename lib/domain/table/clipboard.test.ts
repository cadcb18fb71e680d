import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "@/testing/json-arbitraries";
import { readClipboardText, writeClipboardHtml, writeClipboardText } from "./clipboard";

const text = fc.string({ unit: fc.constantFrom(..."ab\"\t\n\r ='-é"), maxLength: 5 });
const block = fc
  .integer({ min: 1, max: 3 })
  .chain((width) =>
    fc.array(fc.array(text, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }),
  );

test("any block of text comes back from the clipboard as it was", () => {
  fc.assert(
    fc.property(block, (cells) => void expect(readClipboardText(writeClipboardText(cells))).toEqual(cells)),
    SEEDED,
  );
});

test("any block is read as a spreadsheet quotes it, whatever ends its lines", () => {
  const quoted = (cell: string) => (/[\t\r\n"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  fc.assert(
    fc.property(block, fc.constantFrom("\r\n", "\n"), (cells, end) => {
      const plain = cells.map((row) => row.map((cell) => cell.replaceAll("'", "")));
      expect(readClipboardText(plain.map((row) => row.map(quoted).join("\t") + end).join(""))).toEqual(plain);
    }),
    SEEDED,
  );
});

test.each([
  [
    "a\tb\r\nc\t\r\n",
    [
      ["a", "b"],
      ["c", ""],
    ],
  ],
  ["a\n\nb", [["a"], [""], ["b"]]],
  ['"Emma"\t5" disk\t"Big" Joe', [['"Emma"', '5" disk', '"Big" Joe']]],
  ['"open\tb\nc', [['"open', "b"], ["c"]]],
  ["a\rb", [["a"], ["b"]]],
])("%j holds %j", (copied, cells) => expect(readClipboardText(copied)).toEqual(cells));

test("copied text is never run, nor taken for a number", () => {
  const row = ["=1+1", "007", "<b>\nx", -5, true, 5000000000000000001n, null, { a: [1] }];
  expect(writeClipboardText([row])).toBe(`'=1+1\t007\t"<b>\nx"\t-5\tTRUE\t5000000000000000001\t\t{"a":[1]}`);
  const cells = [...writeClipboardHtml([row]).matchAll(/<td([^>]*)>(.*?)<\/td>/g)];
  expect(cells.map(([, marks]) => marks.includes("mso-number-format:'\\@'"))).toEqual([
    true,
    true,
    true,
    false,
    false,
    true,
    false,
    true,
  ]);
  expect(cells[0][2]).toBe("'=1+1");
  expect(cells[2][2]).toMatch(/^&lt;b&gt;<br [^>]*>x$/);
});
