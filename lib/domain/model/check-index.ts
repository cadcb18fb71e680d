import { isJsonObject, type Json } from "@/lib/domain/json/exact-json";
import type { ModelProblem } from "./fields/check-rule";
import { fieldName, INDEX_OPTIONS, satisfies } from "./indexes";
import type { IndexModel } from "./model";

function fieldsProblem({ type, fields, includeAllFields }: IndexModel): string | undefined {
  if (
    fields.some(
      (field) => typeof field !== "string" && (type !== "inverted" || typeof field.name !== "string"),
    )
  )
    return "Each field must be given by its name.";
  const names = fields.map(fieldName);
  if (names.length === 0 && includeAllFields !== true) return "Name at least one field.";
  const broken = names.find((name) => name.replace("[*]", "").split(".").includes("") || /^:|:$/.test(name));
  if (broken !== undefined) return `“${broken}” is not a field. Write nested ones as address.city.`;
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice) return `“${twice}” is listed twice.`;
  if (type === "inverted") return undefined;
  if (names.includes("_id")) return "_id cannot be indexed. Use _key, which always is.";
  const lists = names.filter((name) => name.includes("[*]"));
  if (lists.length > 0 && type !== "persistent")
    return "Only a persistent index can take a list's items ([*]).";
  if (
    lists.some((name) => name.split("[*]").length > 2) ||
    new Set(lists.map((name) => name.split("[*]")[0])).size > 1
  )
    return "An index can take the items of one list only.";
  if (type === "geo" && names.length > 2)
    return "A geo index takes one field, or a latitude and a longitude.";
  const single = type === "ttl" || type === "fulltext" || type === "vector";
  return single && names.length > 1 ? "This type of index takes one field." : undefined;
}

function kindOf(value: Json): string {
  if (Array.isArray(value)) return "a list";
  if (isJsonObject(value)) return "an object";
  return typeof value === "boolean" ? "true or false" : typeof value === "string" ? "text" : "a number";
}

function optionProblem(index: IndexModel, option: string): string | undefined {
  const options = INDEX_OPTIONS[index.type];
  if (!Object.hasOwn(options, option))
    return `This type of index has no option “${option}”. It has ${Object.keys(options).join(", ")}.`;
  const [usual, value] = [options[option], index[option]];
  if (usual === undefined || value === undefined) return undefined;
  return value === null || kindOf(value) !== kindOf(usual) ? `This must be ${kindOf(usual)}.` : undefined;
}

/** What is wrong with an index, given the other indexes of its collection. */
export function checkIndex(index: IndexModel, others: IndexModel[]): ModelProblem[] {
  const { type, name, fields: _fields, ...options } = index;
  const { expireAfter } = options;
  const faults: [string, string | false | undefined][] = [
    ["fields", fieldsProblem(index)],
    ...Object.keys(options).map((option): [string, string | undefined] => [
      option,
      optionProblem(index, option),
    ]),
    [
      "expireAfter",
      type === "ttl" &&
        !(typeof expireAfter === "number" && expireAfter >= 0) &&
        "Give the seconds until a document expires: 0 or more.",
    ],
    [
      "type",
      type === "ttl" && others.some((other) => other.type === type) && "A collection can have one TTL index.",
    ],
    [
      "fields",
      others.some((other) => satisfies(other, { ...index, name: undefined })) &&
        "The collection has this index already.",
    ],
    [
      "name",
      name !== undefined &&
        /^$|^\d|\/|^ | $/.test(name) &&
        "Start the name with a letter, and leave out “/”.",
    ],
    [
      "name",
      name !== undefined &&
        ["primary", "edge", ...others.map((other) => other.name)].includes(name) &&
        "Another index has this name.",
    ],
  ];
  return faults.flatMap(([option, message]) => (message ? [{ path: [option], message }] : []));
}
