import { expect, test } from "vitest";
import { readRows, readWithNotes, sourceOf } from "@/testing/import-harness";

const numbered = (...rows: unknown[][]) =>
  rows.map((row) => Object.fromEntries(row.map((value, index) => [`column ${index + 1}`, value])));

test.each([
  ["triples", "Ida,likes,Jo\nJo,likes,Kim\nKim,likes,Ida\n", ["Ida", "likes", "Jo"]],
  ["pairs that repeat", '"MOTH/ÉVA","X 3"\n"OWL, THE","X 3"\n"OWL, THE","Y 10"\n', ["MOTH/ÉVA", "X 3"]],
  [
    "people and places",
    "Émile Roy,Canada/La Tuque\nIda Berg,Norge/Bodø\nJo Lund,Sverige/Umeå\nInês Sá,Brasil/Natal\n",
    ["Émile Roy", "Canada/La Tuque"],
  ],
  ["numbers", "0,1\n0,2\n1,2\n", [0, 1]],
  ["records", "1,Oslo,2020-01-02\n2,Rome,2021-03-04\n", [1, "Oslo", "2020-01-02"]],
  ["numbered rows", "1,Oslo,fjord,\n2,Rome,hill,old\n", [1, "Oslo", "fjord"]],
  ["numbers under a title", "Tides\n\n4,1\n5,2\n", [4, 1]],
  ["numbers under a comment", "# made today\n4,1\n5,2\n", [4, 1]],
])("a table of %s has no header, and a note says so", async (_, text, first) => {
  const { rows, notes } = await readWithNotes(sourceOf("a.csv", text));
  expect(rows[0]).toEqual(numbered(first)[0]);
  expect(notes).toContainEqual(expect.stringMatching(/Line \d looks like data, so it was read as a row/));
});

test.each([
  ["years", "Land,1990,2000,2010\nPeru,1995,2001,2\nChad,3,4,5\n", "Land"],
  ["hours", "Gene,0,6,12\nabc,9,4,7\nxyz,1,1,3\n", "Gene"],
  ["the names of its rows", ",Ida,Jo\nIda,no,yes\nJo,yes,no\n", "Ida"],
  ["one year", "Land,2010\nPeru,17\nChad,3\n", "Land"],
  ["a word that is also a value", "word,tag\nword,noun\ntag,verb\n", "word"],
  ["numbered names", "c1,c2\nv1,v2\nw1,w2\n", "c1"],
  ["pandas' numbers", "0,1\nx,1.5\ny,2.5\n", "0"],
  ["one column", "fruit\napple\nfruit\n", "fruit"],
  [
    "notes that fill most of a line",
    "Crew,,,\nas,of,,May\nWho,Rank,Born,Ship\nIda,mate,1990,Ada\nJo,cook,1985,Ada\n",
    "Who",
  ],
  ["a gap", "a,,c\nx,y,1\nz,w,2\n", "a"],
])("a header with %s is found", async (_, text, column) => {
  const rows = await readRows(sourceOf("a.csv", text));
  expect(rows).toHaveLength(2);
  expect(Object.keys(rows[0])).toContain(column);
});

test("a line is the header if the user says so, or names one of its columns", async () => {
  const source = sourceOf("a.csv", "Ida,Jo\nJo,Ida\n");
  expect(await readWithNotes(source, { skipLines: 0 })).toEqual({
    rows: [{ Ida: "Jo", Jo: "Ida" }],
    notes: ["Line 1 looks like data, but was taken as the header."],
  });
  const fields = [{ column: "Ida", attribute: "_key" }];
  expect(await readRows(source, {}, { fields })).toEqual([{ _key: "Jo", Jo: "Ida" }]);
});

test.each([
  ["a header", "source  target\nx y\n", [{ source: "x", target: "y" }]],
  [
    "SNAP's comments",
    "# Directed graph (each pair once): mail.txt, 2007\n# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n0\t1\n0\t2\n",
    [
      { FromNodeId: 0, ToNodeId: 1 },
      { FromNodeId: 0, ToNodeId: 2 },
    ],
  ],
  ["KONECT's comments", "% sym unweighted\n% 2 3 3\n1 2 \n1 3 \n", numbered([1, 2], [1, 3])],
  [
    "Matrix Market's size",
    "%%MatrixMarket matrix coordinate real\n3 3 2\n2 1 .5\n3 1 1\n",
    numbered([2, 1, 0.5], [3, 1, 1]),
  ],
  [
    "NetworkX's data",
    "a b {'w': 1, 'c': 'x y'}\nc d {}\n",
    [{ ...numbered(["a", "b"])[0], w: 1, c: "x y" }, ...numbered(["c", "d"])],
  ],
  [
    "Python's values",
    `a b {'t': (1,), 'q': "it's # 1", 'n': None, 'ok': True, 'f': np.float64(1e-05)} # so\nb c {'on': date(1)}\n`,
    [
      { ...numbered(["a", "b"])[0], t: [1], q: "it's # 1", ok: true, f: 1e-5 },
      { ...numbered(["b", "c"])[0], data: "{'on': date(1)}" },
    ],
  ],
  ["comments after values", "4 5\n5 6 # new, unsure\n6 4 % old\n", numbered([4, 5], [5, 6], [6, 4])],
  ["some weights", "% asym\n4 5\n5 6 1.5 99\n6 4\n", numbered([4, 5], [5, 6, 1.5, 99], [6, 4])],
  ["a title", "Chess club\n4 5\n5 6\n", numbered([4, 5], [5, 6])],
  [
    "a long title",
    "Our mail network, 2020\nx y\ny z 2\nz x\n",
    numbered(["x", "y"], ["y", "z", 2], ["z", "x"]),
  ],
  ["quoted names", '"Ida B" Jo\nJo "Ida B"\n', numbered(["Ida B", "Jo"], ["Jo", "Ida B"])],
])("an edge list with %s is split at spaces", async (_, text, rows) => {
  expect(await readRows(sourceOf("a.txt", text))).toEqual(rows);
  expect(await readRows(sourceOf("standard input", text.replaceAll("\n", "\r\n"), 1))).toEqual(rows);
});

test("a list of people's names stays one column, with a note on how to split it", async () => {
  expect((await readWithNotes(sourceOf("a.txt", "full name\nIda Berg\nJo Lund\n"))).notes).toEqual([
    expect.stringContaining("edge list"),
  ]);
  expect(await readRows(sourceOf("a.txt", "full name\nIda Berg\nJo Lund\n"))).toEqual([
    { "full name": "Ida Berg" },
    { "full name": "Jo Lund" },
  ]);
});

test("in TSV, a stray quote swallows no rows, and a spreadsheet's quotes are still read", async () => {
  expect(await readRows(sourceOf("a.tsv", 'n\tsize\tin\n1\t"Big\tx\n2\t7"\ty\n'))).toEqual([
    { n: 1, size: '"Big', in: "x" },
    { n: 2, size: '7"', in: "y" },
  ]);
  expect(await readRows(sourceOf("a.txt", 'Sizes\n\nn\tsize\n1\t"Big\n2\t7"\n'))).toHaveLength(2);
  expect(await readWithNotes(sourceOf("a.tsv", 'n\tsize\n1\t"two\nlines"\n'))).toEqual({
    rows: [{ n: 1, size: "two\nlines" }],
    notes: [expect.stringContaining("line 2 was taken to hold several lines")],
  });
});

test.each([
  ["Ida Berg,Oslo\nJo Lund,Rome\n", true],
  ["pear,green\nplum,blue\n", true],
  ["hero,comic\nMoth,Dusk\nOwl,Dawn\n", false],
  ["Full Name,Home Town\nIda Berg,New York\nJo Lund,San Remo\n", false],
  ["Nombre Completo,País/Ciudad\nIda Berg,Perú/Lima\nJo Lund,Perú/Ica\nAl Roy,Cuba/Moa\n", false],
  ["Boat,Length\nAda,12\nEos,9\n", false],
])("the first line of %j is the header, with a doubt: %s", async (text, isDoubted) => {
  const { rows, notes } = await readWithNotes(sourceOf("a.csv", text));
  expect(Object.keys(rows[0]).join()).toBe(text.split("\n")[0]);
  expect(notes).toEqual(
    isDoubted ? [expect.stringMatching(/^Line 1 was taken as the header.*--header false/)] : [],
  );
});

test("an attribute that only a late edge has is named", async () => {
  const { notes } = await readWithNotes(
    sourceOf("a.edgelist", `${"1 2 {}\n".repeat(1000)}2 3 {'late': 1}\n`),
  );
  expect(notes).toContainEqual(expect.stringContaining("“late” was left out"));
});

test("each column of quoted numbers is named, though it has gaps", async () => {
  const { notes } = await readWithNotes(sourceOf("a.csv", 'id,low,high\na,"1","2"\nb,"3",""\nc,"5","6"\n'));
  expect(notes).toEqual([expect.stringContaining("“low”"), expect.stringContaining("“high”")]);
});
