import type { ContractClient } from "./client";
import { TRAVERSAL } from "./inputs";
import { fromJson, toJson } from "./json-text";
import { BIG, DATABASE } from "./seed";

const scope = {
  graph: "filters",
  vertexCollections: ["hubs", "samples"],
  edgeCollections: ["holds"],
  whole: true,
};

/** Other calls pin the form of these replies. Here only the matches count, or else the refusal. */
async function matches(api: ContractClient, route: string, input: object, pick: (value: any) => unknown) {
  const reply = await api.fetch(`/api/db/${DATABASE}/${route}`, { body: toJson(input) });
  const result = fromJson(await reply.text());
  return result.ok ? pick(result.value) : result.failure;
}

const v = ["v"];
const TABLE_FILTERS = [
  ...["==", "!="].flatMap((is) =>
    [7, "7", null, "", true, "abc", BIG, [7, "abc", null], { w: 7 }].map((value) => ({ path: v, is, value })),
  ),
  ...["<", "<=", ">", ">="].flatMap((is) =>
    [7, "7", "abc", null, true].map((value) => ({ path: v, is, value })),
  ),
  ...["contains", "starts", "has"].flatMap((is) =>
    [7, "7", "ab", "abc", "%", "", null].map((value) => ({ path: v, is, value })),
  ),
  ...[v, ["v", "w"], ["v.w"]].flatMap((path) => ["set", "unset"].map((is) => ({ path, is }))),
  ...[["v", "w"], ["v.w"], ["v", "0"]].map((path) => ({ path, is: "==", value: 7 })),
  ...["abc", "7", "v.w"].map((value) => ({ path: [], is: "contains", value })),
  { path: [], is: "==", value: 7 },
  { path: v, is: "==" },
]
  .map((condition): object[] => [condition])
  .concat([
    [
      { path: v, is: ">", value: 0 },
      { path: v, is: "<", value: 10 },
    ],
  ]);

export async function tableFilterCalls(api: ContractClient) {
  for (const filter of TABLE_FILTERS) {
    const view = { collection: "samples", filter, sort: "_key", descending: false };
    const [page, count] = await Promise.all([
      matches(api, "table/page", view, ({ items }) => items.map(({ document }) => document._key).join(" ")),
      matches(api, "table/count", view, (value) => value),
    ]);
    api.keep(`table filter ${toJson(filter)}`, { page, count });
  }
}

const where = (operator: string, value = "", attribute = "v") => ({ attribute, operator, value });
const EXPLORER_FILTERS = [
  ...["=", "≠"].flatMap((operator) =>
    ["7", '"7"', "7.0", "null", "", "true", "abc", `${BIG}`, '{"w":7}'].map((value) =>
      where(operator, value),
    ),
  ),
  ...["<", "≤", ">", "≥"].flatMap((operator) =>
    ["7", '"7"', "abc", "null", "true"].map((value) => where(operator, value)),
  ),
  ...["7", '"7"', "ab", "%", "", "null"].map((value) => where("contains", value)),
  ...["v", "v.w"].flatMap((attribute) => [
    where("is set", "", attribute),
    where("is not set", "", attribute),
  ]),
  ...["v.w", "v.0", ""].map((attribute) => where("=", "7", attribute)),
  ...["samples", "hubs", "holds"].map((collection) => ({ collection, ...where("=", "10") })),
  where("==", "7"),
]
  .map((condition): object[] => [condition])
  .concat([[where(">", "0"), where("<", "10")]]);

const keysOf = ({ vertices }) =>
  vertices
    .map(([id]) => id.split("/")[1])
    .sort()
    .join(" ");

export async function explorerFilterCalls(api: ContractClient) {
  const walk = (settings: object) =>
    matches(
      api,
      "explore/traverse",
      { scope, traversal: { ...TRAVERSAL, starts: ["hubs/hub"], ...settings } },
      keysOf,
    );
  for (const conditions of EXPLORER_FILTERS) {
    const [find, vertexFilters, edgeFilters] = await Promise.all([
      matches(api, "explore/find", { scope, conditions, isolated: false, drawn: [], limit: 100 }, keysOf),
      walk({ vertexFilters: conditions }),
      walk({ edgeFilters: conditions }),
    ]);
    api.keep(`explorer filter ${toJson(conditions)}`, { find, vertexFilters, edgeFilters });
  }
  for (const conditions of [[where("=", "7")], [where("=", "8"), where("is set")], [where("=", "null")]]) {
    const around = { scope, ids: ["hubs/hub"], drawn: [], direction: "any", limit: 100 };
    api.keep(`explorer pruning and expansion ${toJson(conditions)}`, {
      prune: await walk({ starts: ["samples/zero"], depth: 2, prune: conditions }),
      expand: await matches(api, "explore/expand", { ...around, filters: conditions }, keysOf),
    });
  }
}
