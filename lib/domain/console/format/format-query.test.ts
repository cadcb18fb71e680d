import fc from "fast-check";
import { expect, test } from "vitest";
import { parseQuery } from "@/aql-language/parse-query";
import { tokenize } from "@/aql-language/tokenize";
import { sharedJson } from "@/testing/shared-material";
import { formatQuery } from "./format-query";

/** Each `<rule>` stands for one of that rule's forms, and each space for any gap. The first form ends the nesting. */
const GRAMMAR: Record<string, string[]> = {
  query: ["<end>", "<step> <query>", "<step> <step> <query>"],
  step: [
    "filter <value>",
    "For <name> in <value>",
    "for to , e in 1 .. 2 outbound <name> graph 'g' prune <value> options { order : <value> }",
    "for p in any shortest_path @a to @b e , inbound f",
    "for d in @@view search <value>",
    "let <name> = <value> , { to : [ keep , b ] , count } = <value>",
    "sort <value> desc , <value>",
    "limit 1 , <value>",
    "collect count = <value> with count into options",
    "collect a = <value> into g keep to , b",
    "collect aggregate s = sum ( <value> )",
    "window { preceding : 1 } aggregate s = max ( <value> )",
  ],
  end: [
    "return <value>",
    "return distinct <value>",
    "upsert { a : <value> } insert <name> update <name> in c options { }",
    "remove ( <value> ) in c",
  ],
  value: [
    "<atom>",
    "<value> <operator> <value>",
    "<value> <operator> <value> <operator> <value>",
    "<prefix> <value>",
    "( <value> ? <value> : <value> )",
    "( <value> ? : <value> )",
    "( <query> )",
    "length ( <query> , <value> )",
    "my :: fn ( )",
    "[ <value> , <value> , <atom> , ]",
    "{ limit : <value> , 'b' : <value> , [ ( <value> ) ] : <value> , to , @key : 1 }",
    "<name> . <name> [ <value> ] . @part",
    "<name> [ * * filter <value> limit 1 return <value> ]",
    "<name> [ ? at least ( 1 ) filter <value> ]",
    "<name> [ * ] [ ? ]",
  ],
  atom: ["1", ".5", "0x1F", "Null", "TRUE", "@p", "<name>", '"//not\\"a/*comment"', `'${"long".repeat(12)}'`],
  name: ["a", "count", "Options", "to", "`for`", "Mixed_Case"],
  operator: ["+", "-", "*", "/", "..", "==", "and", "||", "not in", "like", "all >", "=~"],
  prefix: ["-", "+", "!", "not"],
};
const GAPS = [
  ...Array<string>(24).fill(" "),
  "\n",
  "\n\n\t",
  " /* in line */ ",
  " // to the end\n",
  "\n\n// alone\n",
  "\n/* a\n  b */",
];

function expand(form: string, random: Iterator<number>, depth = 0): string {
  const pick = (forms: string[]) => forms[random.next().value % forms.length]!;
  return form.replace(/<(\w+)>|(?<!\bat) /g, (_, rule?: string) => {
    if (!rule) return pick(GAPS);
    const forms = GRAMMAR[rule]!;
    return expand(
      depth > 4 && ["query", "value"].includes(rule) ? forms[0]! : pick(forms),
      random,
      depth + 1,
    );
  });
}

const meaningOf = (text: string) =>
  JSON.stringify(parseQuery(text), (key, value) =>
    key === "start" || key === "end" ? undefined : typeof value === "bigint" ? `${value}n` : value,
  );

/** Each comment, with the number of tokens before it. */
function commentsOf(text: string) {
  const { tokens, comments } = tokenize(text);
  return comments.map(({ image, startOffset }) => [
    image,
    tokens.filter((token) => token.startOffset < startOffset).length,
  ]);
}

function expectFaithful(text: string) {
  const formatted = formatQuery(text);
  expect(meaningOf(formatted)).toBe(meaningOf(text));
  expect(commentsOf(formatted)).toEqual(commentsOf(text));
  expect(formatQuery(formatted)).toBe(formatted);
}

test("formatting keeps the syntax tree and each comment's place, and a second time changes nothing", () => {
  const texts = fc.infiniteStream(fc.noBias(fc.nat(9999))).map((random) => expand(" <query> ", random));
  fc.assert(fc.property(texts, expectFaithful), { seed: 3, numRuns: 80 });
});

const recorded = sharedJson("reference/aql-results.json");
test.skipIf(!recorded)("so it does with the manual's queries", () => {
  expect(recorded.length).toBeGreaterThan(200);
  for (const { query } of recorded) expectFaithful(query);
});

test("statements get a line each, loops indent, and what is too long is split", () => {
  const text = `with airports for a in airports // all of them
    filter a.Country=="Germany"&&a.Altitude>-5 let routes=(for v,e in 1..2 outbound a flights prune v.closed
    options{order:"bfs"} return distinct v.Name)

    /* the busiest first */
    sort length(routes) desc limit 10 return {name:a.Name,city:a.City,to:routes[*filter CURRENT!=NULL],
    position:[a.CoordinatesX,a.CoordinatesY],count:count(routes)}`;
  expect(formatQuery(text)).toBe(`WITH airports
FOR a IN airports // all of them
  FILTER a.Country == "Germany" && a.Altitude > -5
  LET routes = (
    FOR v, e IN 1..2 OUTBOUND a flights
      PRUNE v.closed
      OPTIONS { order: "bfs" }
      RETURN DISTINCT v.Name
  )

  /* the busiest first */
  SORT LENGTH(routes) DESC
  LIMIT 10
  RETURN {
    name: a.Name,
    city: a.City,
    to: routes[* FILTER CURRENT != null],
    position: [a.CoordinatesX, a.CoordinatesY],
    count: COUNT(routes)
  }`);
});
