import { valueTypeOf, type Declared } from "./declared-value";

type Role = "id" | "source" | "target" | "label" | "ignore";

/** What a header such as `year:int`, `:START_ID(Person)` or `~label` says of its column. */
export interface TypedColumn extends Declared {
  role?: Role;
  space?: string;
  /** The label that an ID column gives all its rows. */
  label?: string;
}

export interface TypedHeader {
  tool: "neo4j-admin" | "Neptune" | "APOC" | undefined;
  columns: TypedColumn[];
}

const NEO4J_ROLES = new Map<string, Role>([
  ["id", "id"],
  ["start_id", "source"],
  ["end_id", "target"],
  ["label", "label"],
  ["type", "label"],
  ["ignore", "ignore"],
]);
const NEPTUNE_ROLES = new Map<string, Role>([
  ["~id", "id"],
  ["~from", "source"],
  ["~to", "target"],
  ["~label", "label"],
]);
const APOC_ROLES = new Map<string, Role>([
  ["_id", "id"],
  ["_start", "source"],
  ["_end", "target"],
  ["_labels", "label"],
  ["_type", "label"],
]);
const PLAIN_TYPE = "string|char|byte|short|int|long|float|double|bool|boolean";
const TYPE = `${PLAIN_TYPE}|integer|date|time|datetime|localtime|localdatetime|duration|point|${[...NEO4J_ROLES.keys()].join("|")}`;
/** After the type come an ID space or Neptune's cardinality, the mark of a list, and Neo4j's options. */
const TYPED = new RegExp(`^(.*?):(${TYPE})(\\[\\])?(?:\\(([^()]*)\\))?(\\[\\])?(?:\\{([^{}]*)\\})?$`, "is");
/** "Due:Date" and "Order:Type" are ordinary names. These are not. */
const TELLING_ROLE = /:(ID|START_ID|END_ID|LABEL|TYPE|IGNORE)([({]|$)|^:(id|start_id|end_id)\b/;
const TELLING_TYPE = new RegExp(`.:(${PLAIN_TYPE})(\\[\\])?$`, "i");

/** Neptune lets a backslash keep a semicolon in an item. */
export const splitAtSemicolons = (text: string): string[] =>
  text.split(/(?<!\\);/).map((item) => item.replaceAll("\\;", ";"));

function columnOf(header: string, tool: TypedHeader["tool"], index: number): TypedColumn {
  const [, stem = header, type, before, space, after, options = ""] = TYPED.exec(header) ?? [];
  const name = stem.replaceAll("\\:", ":").trim();
  const own = (tool === "APOC" ? APOC_ROLES : NEPTUNE_ROLES).get(name.toLowerCase());
  if (own && tool) return { name: "", type: "string", role: own };
  const role = NEO4J_ROLES.get(type?.toLowerCase() ?? "");
  if (role && tool !== "neo4j-admin" && role !== "ignore") return { name: header, type: "auto" };
  if (role)
    return {
      name,
      type: "string",
      role,
      space,
      label: /\blabel\s*:\s*['"]?([^,'"]+)/.exec(options)?.[1]?.trim(),
    };
  return {
    name: name || `column ${index + 1}`,
    // Both loaders take a column without a type as text.
    type: type || (tool && tool !== "APOC") ? valueTypeOf(type) : "auto",
    split: before || after ? splitAtSemicolons : undefined,
  };
}

/** Undefined for an ordinary header. */
export function parseTypedHeader(headers: string[]): TypedHeader | undefined {
  // An export of ArangoDB's, whose attributes may have any name.
  if (headers[0] === "_key" && headers[1] === "_id") return undefined;
  const has = (name: string): boolean =>
    headers.some((header) => header.toLowerCase().split(":")[0] === name);
  const tool =
    (has("_id") && has("_labels")) || (has("_start") && has("_end") && has("_type"))
      ? "APOC"
      : has("~id") || (has("~from") && has("~to"))
        ? "Neptune"
        : headers.some((header) => TELLING_ROLE.test(header))
          ? "neo4j-admin"
          : undefined;
  if (!tool && !headers.some((header) => TELLING_TYPE.test(header))) return undefined;
  return { tool, columns: headers.map((header, index) => columnOf(header, tool, index)) };
}
