import { expect, test } from "vitest";
import { planBlock, withConflicts } from "./block-plan";
import { columnType, decimalSignIn, readCell, readTypedCell } from "./cell-value";
import { pastedCells, readPaste } from "./paste";
import { rowOf, wholeDocument } from "./table-row";

const shape = { name: "books", type: "document", schema: null, allowsOwnKeys: true, attributes: [] };
const emma = { _id: "books/emma", _key: "emma", _rev: "1", title: "Emma", year: 1815, note: null };
const columns = Object.entries({ _key: "text", title: "text", year: "number", note: "text" }).map(
  ([name, type]) => ({ name, type }),
);
const ONE = { rows: 1, columns: 1 };

function pasted(text, documents, rules = shape) {
  const rows = readPaste(text, columns, ONE).block.map((texts, at) => ({
    document: documents[at],
    cells: pastedCells(texts, columns, documents[at], "."),
  }));
  const { changes, refused } = planBlock(rules, undefined, rows);
  return {
    changes: changes.map((change) => change.edits ?? change.document),
    refused: refused.map(({ problem }) => problem),
  };
}

test.each([
  ["number", "1,234.5", ".", 1234.5],
  ["number", "1.234", ",", 1234],
  ["number", "1 234 567,5", ",", 1234567.5],
  ["number", "1’234.5", ".", 1234.5],
  ["number", "(20)", ".", -20],
  ["number", "9,223,372,036,854,775,807", ".", 9223372036854775807n],
  ["number", "1,5", ".", /not a number/],
  ["number", "12%", ".", /not a number/],
  ["number", "5E+18", ".", /rounded/],
  ["number", "99999999999999999999999", ".", /too large/],
  ["boolean", "TRUE", ".", true],
  ["boolean", "FALSCH", ".", false],
  ["boolean", "maybe", ".", /neither/],
  ["text", "007", ".", "007"],
  ["list", "[1]", ".", [1]],
  ["list", "{}", ".", /A list/],
])("as a %s, %j with the decimal sign %j is %s", (type, text, decimal, expected) => {
  expect(readCell({ type, text }, decimal)).toEqual(
    expected instanceof RegExp ? { problem: expect.stringMatching(expected) } : { value: expected },
  );
});

test("the decimal sign is taken only from numbers that show it, and a typed point is always one", () => {
  expect([["1,234"], ["1,234", "2,5"], ["1,234.5"]].map(decimalSignIn)).toEqual([undefined, ",", "."]);
  expect(["1.234", "1,234"].map((text) => readTypedCell({ type: "number", text }, ",").value)).toEqual([
    1.234, 1.234,
  ]);
});

test("a column's type is its rule's, else its commonest", () => {
  const documents = [{ year: "?" }, { year: 1 }, { year: 2 }, { year: null }];
  expect(columnType(shape, "year", documents)).toBe("number");
  const schema = { rule: { properties: { year: { type: "string" } } } };
  expect(columnType({ ...shape, schema }, "year", documents)).toBe("text");
});

test("a paste leaves alone what reads the same, removes what is empty, and adds rows past the last", () => {
  expect(pasted("_key\ttitle\nemma\t\t1816\t\textra\nnew\t7\t7\n\n", [emma])).toEqual({
    changes: [
      expect.arrayContaining([
        { path: ["title"], from: "Emma" },
        { path: ["year"], from: 1815, to: 1816 },
      ]),
      { _key: "new", title: "7", year: 7 },
    ],
    refused: ["It lies past the last column."],
  });
});

test("nothing of a row is pasted onto another key, and no new row gets a bad one", () => {
  expect(pasted("other\tOther\nno key\tX", [emma])).toEqual({
    changes: [],
    refused: [
      "The pasted row has another key.",
      "The pasted row has another key.",
      expect.stringMatching(/key/),
      expect.stringMatching(/key/),
    ],
  });
});

test("a cell that the schema refuses does not hold up its row, unless the schema lets it pass", () => {
  const rule = { properties: { year: { maximum: 2000 } } };
  const under = (level) => pasted("emma\tEmma II\t3000", [emma], { ...shape, schema: { rule, level } });
  expect(under("strict")).toEqual({
    changes: [[{ path: ["title"], from: "Emma", to: "Emma II" }]],
    refused: [expect.stringMatching(/^year/)],
  });
  expect(under("new").refused).toEqual([]);
});

test("a block is repeated across a range that it fits, and one past the limit is refused", () => {
  expect(readPaste("a\tb", columns, { rows: 2, columns: 4 }).block).toEqual([[..."abab"], [..."abab"]]);
  expect(readPaste("a\nb", columns, { rows: 3, columns: 1 }).block).toEqual([["a"], ["b"]]);
  expect(() => readPaste("a\n".repeat(5001), columns, ONE)).toThrow("At most 5,000 rows");
});

test("a colleague's change is overwritten only on request, and never by a cell that was not to change", () => {
  const row = { document: emma, cells: pastedCells(["emma", "Emma", "1"], columns, emma, ".") };
  const conflict = { reason: "changed", current: { ...emma, _rev: "2", title: "Theirs", year: 2 } };
  const edits = (overwriting) =>
    planBlock(shape, undefined, [withConflicts(row, conflict, overwriting)]).changes.flatMap(
      (change) => change.edits,
    );
  expect([edits(false), edits(true)]).toEqual([[], [{ path: ["year"], from: 2, to: 1 }]]);
});

test("a long value that has changed since its row was read is not taken for seen", () => {
  const long = { ...emma, note: "a".repeat(400) };
  expect(wholeDocument(rowOf(long), long)).toEqual(long);
  expect(wholeDocument(rowOf(long), { ...long, note: "b" }).note).not.toBe("b");
});
