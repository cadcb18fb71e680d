import { parse, type ValueNode } from "@humanwhocodes/momoa";
import { refuse } from "@/lib/domain/failure/failure";
import { parseJson, setAttribute, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { describePlace, type ModelProblem } from "../fields/check-rule";

interface LocatedJson {
  value: Json;
  /** Names the line of the value at the fault's path or, if there is none, of the nearest one around it. */
  refuseAt: (fault: ModelProblem) => never;
}

const MAX_DEPTH = 100;

function parseTree(text: string): ValueNode {
  try {
    return parse(text, { mode: "jsonc", allowTrailingCommas: true }).body;
  } catch (error) {
    if (error instanceof RangeError)
      refuse("limit", `This JSON is nested more than ${MAX_DEPTH} levels deep.`);
    const { line = 1, column = 1, message } = error as Error & { line?: number; column?: number };
    const found = text.split(/\r\n?|\n/)[line - 1]?.[column - 1] ?? "";
    const cause =
      /EOF|end of input/i.test(message) || !found ? "it ends too early" : `it cannot have ${found} here`;
    const advice = /['‘’“”]/.test(found) ? 'JSON takes straight double quotes (").' : undefined;
    return refuse("invalid", `Line ${line}, column ${column}: this is not valid JSON, as ${cause}.`, {
      advice,
    });
  }
}

/** JSON as people keep it, with comments and trailing commas. A name given twice is refused, not overwritten. */
export function parseLocatedJson(text: string): LocatedJson {
  const lines = new Map<string, number>();
  function read(node: ValueNode, path: ModelProblem["path"]): Json {
    const { start, end } = node.loc;
    if (path.length > MAX_DEPTH) refuse("limit", `This JSON is nested more than ${MAX_DEPTH} levels deep.`);
    lines.set(JSON.stringify(path), start.line);
    if (node.type === "Array") return node.elements.map(({ value }, index) => read(value, [...path, index]));
    if (node.type === "String") return node.value;
    if (node.type !== "Object") return parseJson(text.slice(start.offset, end.offset));
    const object: JsonObject = {};
    for (const { name: nameNode, value } of node.members) {
      const name = nameNode.type === "String" ? nameNode.value : nameNode.name;
      if (Object.hasOwn(object, name))
        refuse("invalid", `Line ${nameNode.loc.start.line}: “${name}” is given twice.`);
      setAttribute(object, name, read(value, [...path, name]));
    }
    return object;
  }
  const lineOf = (path: ModelProblem["path"]): number =>
    lines.get(JSON.stringify(path)) ?? lineOf(path.slice(0, -1));
  return {
    value: read(parseTree(text), []),
    refuseAt: ({ path, message }) =>
      refuse("invalid", `Line ${lineOf(path)}, at ${describePlace(path)}: ${message}`),
  };
}
