import { expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
const PATH = "/_api/analyzer";
const plain = { name: "plain", type: "norm", properties: { locale: "en.utf-8", accent: false } };

test("an analyzer is created once, listed, used and removed", async () => {
  const db = await root.freshDatabase();
  const name = `${db.database}::plain`;
  const described = {
    name,
    type: "norm",
    properties: { locale: "en", case: "none", accent: false },
    features: [],
  };
  expect(await db.send("POST", PATH, plain)).toMatchObject({ status: 201, body: described });
  expect(await db.outcome("POST", PATH, plain)).toBe("200");
  expect(await db.outcome("POST", PATH, { ...plain, features: ["norm"] })).toBe("400 10");
  expect(await db.ok("GET", `${PATH}/${name}`)).toMatchObject(described);
  const { result } = await db.ok("GET", PATH);
  expect([result.length, result.at(-1)]).toEqual([14, described]);

  await db.collection("c", {}, [{ a: "Ö" }]);
  await db.ok("POST", "/_api/index?collection=c", {
    type: "inverted",
    name: "i",
    fields: ["a"],
    analyzer: name,
  });
  expect(await db.outcome("DELETE", `${PATH}/plain`)).toBe("409 1200");
  expect(await db.ok("DELETE", `${PATH}/plain?force=true`)).toMatchObject({ name });
  expect(await db.outcome("GET", `${PATH}/plain`)).toBe("404 1202");
  expect(await db.query(`FOR d IN c OPTIONS { indexHint: "i" } FILTER d.a == "O" RETURN d.a`)).toEqual(["Ö"]);
  await expect(db.query(`RETURN TOKENS("a", "plain")`)).rejects.toThrow("failure to find analyzer");
});

test("readers use analyzers, administrators change them, and other databases reach only those of _system", async () => {
  const [db, other] = [await root.freshDatabase(), await root.freshDatabase()];
  await db.ok("POST", PATH, plain);
  await root.ok("POST", PATH, { name: "shared", type: "delimiter", properties: { delimiter: "," } });
  const reader = (await root.user("reader", { [db.database]: "ro" })).in(db.database);
  expect(await reader.query(`RETURN [TOKENS("é", "plain"), TOKENS("a,b", "::shared")]`)).toEqual([
    [["e"], ["a", "b"]],
  ]);
  expect(await reader.outcome("POST", PATH, { ...plain, name: "mine" })).toBe("403 11");
  expect(await reader.outcome("DELETE", `${PATH}/plain`)).toBe("403 11");
  expect(await reader.outcome("GET", `${PATH}/_system::shared`)).toBe("403 11");
  expect(await other.outcome("GET", `${PATH}/${db.database}::plain`)).toBe("403 11");
  expect(await db.outcome("DELETE", `${PATH}/text_en`)).toBe("403 11");
});

test.each([
  [{ name: "1st" }, "400 10"],
  [{ name: "elsewhere::a" }, "403 11"],
  [{ properties: {} }, "400 10"],
  [{ features: ["position"] }, "400 10"],
  [{ type: "geojson" }, "501 9"],
  [{ type: "multi_delimiter", properties: { delimiters: ["a", "ab"] } }, "400 10"],
])("%j is refused", async (change, outcome) => {
  expect(await root.outcome("POST", PATH, { ...plain, ...change })).toBe(outcome);
});

const words = { locale: "en", stemming: false, stopwords: ["the"] };
const marked = { min: 4, max: 5, preserveOriginal: true, startMarker: "^", endMarker: "$" };
const upper = { type: "norm", properties: { locale: "en", case: "upper" } };
let made = 0;

test.each<[string, object, string, string]>([
  ["text", { locale: "en", stopwords: [] }, "Crazy fast NoSQL-database!", "crazi|fast|nosql|databas"],
  ["text", words, "The Düsseldorf a@b.org 3.14 Łódź", "dusseldorf|a|b.org|3.14|łodz"],
  [
    "text",
    { ...words, edgeNgram: { min: 3, max: 4, preserveOriginal: true } },
    "ox quick",
    "ox|qui|quic|quick",
  ],
  ["delimiter", { delimiter: "," }, 'foo,,"bar,baz"', "foo||bar,baz"],
  ["delimiter", { delimiter: "" }, "a😀b", "a|😀|b"],
  ["multi_delimiter", { delimiters: [",", "--"] }, "a,b--c-d", "a|b|c-d"],
  ["stem", { locale: "en" }, "databases", "databas"],
  ["ngram", marked, "foobar", "^foob|^fooba|^foobar|foobar$|ooba|oobar$|obar$"],
  ["segmentation", { break: "graphic" }, "A test@x.org!", "a|test|@|x.org|!"],
  ["stopwords", { stopwords: ["616e64"], hex: true }, "and", ""],
  ["pipeline", { pipeline: [{ type: "delimiter", properties: { delimiter: ";" } }, upper] }, "a;é", "A|É"],
])("%s with %j", async (type, properties, text, tokens) => {
  const name = `tried${made++}`;
  await root.ok("POST", PATH, { name, type, properties });
  expect((await root.query("RETURN TOKENS(@text, @name)", { text, name }))[0].join("|")).toBe(tokens);
});
