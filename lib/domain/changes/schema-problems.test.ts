import { expect, test } from "vitest";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { rootOfTestEngine } from "@/testing/engine-client";
import { schemaProblems } from "./schema-problems";

const root = rootOfTestEngine();

test.each<[JsonObject, unknown[], unknown[]]>([
  ...["date", "uuid", "time", "regex", "postcode"].map((format): any => [{ format }, ["(any"], []]),
  [
    { format: "email" },
    ["root@localhost", "a.b+c@d-.e"],
    ["a..b@c", "é@c.de", "a@", `a@${"b.".repeat(127)}c`],
  ],
  [{ format: "hostname" }, ["a-.b", "1"], ["a.", "-a", "a".repeat(64)]],
  [
    { format: "date-time" },
    ["2024-02-29T23:59:59.5-01:30", "0000-02-29T00:00:00Z"],
    [
      "2023-02-29T00:00:00Z",
      "2024-01-01t00:00:00z",
      "2024-01-01 00:00:00Z",
      "2016-12-31T23:59:60Z",
      "2024-01-01T00:00:00+0100",
    ],
  ],
  [{ format: "ipv4" }, ["10.0.0.255"], ["10.0.0.256", "10.0.0"]],
  [
    { format: "ipv6" },
    ["::", "1:2:3:4:5:6:7:8", "1::8", "::ffff:1.2.3.4", "1:2:3:4:5:6:7::"],
    ["1::2::3", "1:2", ":1", "1:2:3:4:5:6:7:8::"],
  ],
  [
    { format: "uri" },
    ["https://u:p@[::1]:80/a%20b?c#d", "urn:a:b", "a:"],
    ["/a", "http://a b", "http://[x]/", "a:%zz", "a:é"],
  ],
  [{ pattern: "^.{3}$" }, ["abc", "aé", "€"], ["abé"]],
  [{ pattern: "^[äö]$" }, [], ["ä"]],
  [{ pattern: "^(ä|ö)+$", maxLength: 2 }, ["äö"], ["ü", "äöä"]],
  [{ pattern: "^\\S+$" }, ["à"], ["a b"]],
  [{ pattern: "^[\\x20-\\xff]+$" }, ["日本"], ["\n"]],
  [{ not: { pattern: "^\\_\\-.$" } }, ["_-é"], ["_-e"]],
  [
    { const: 1, if: {}, then: { type: "null" }, contains: { type: "null" }, propertyNames: { maxLength: 1 } },
    [2, [1], { ab: 1 }],
    [],
  ],
  [{ type: "string", nullable: true }, ["a"], [null]],
  [
    { properties: { const: { enum: [{ format: "date", if: 1 }] } } },
    [{ const: { format: "date", if: 1 } }],
    [{ const: {} }],
  ],
])("dashboard and engine read %j as ArangoDB does", async (field, passing, failing) => {
  const rule = { properties: { a: field } };
  const documents = [...passing, ...failing].map((a) => ({ a }) as JsonObject);
  const expected = documents.map((_, at) => at < passing.length);
  expect(documents.map((document) => schemaProblems(rule, document).length === 0)).toEqual(expected);
  const query = "FOR document IN @documents RETURN SCHEMA_VALIDATE(document, { rule: @rule }).valid";
  expect(await root.query(query, { documents, rule })).toEqual(expected);
});

test("a problem names the part of the rule that the text fails", () => {
  const rule = { properties: { mails: { items: { format: "email", pattern: "org$" } } } };
  expect(schemaProblems(rule, { mails: ["a@b.org", "a@b.com", "org"] })).toEqual([
    { path: ["mails", "1"], message: "must match the pattern org$" },
    { path: ["mails", "2"], message: "must be a valid email" },
  ]);
});
