import { refuse } from "@/lib/domain/failure/failure";
import type { Json } from "@/lib/domain/json/exact-json";
import { parseLocatedJson, type JsonPath } from "@/lib/domain/json/located-json";
import { describePlace, type ModelProblem } from "../fields/check-rule";

interface ModelJson {
  value: Json;
  /** Names the line of the value at the problem's path or, if there is none, of the nearest one around it. */
  refuseAt: (problem: ModelProblem) => never;
}

/** JSON as people keep it, with comments and trailing commas. A name given twice is refused, not overwritten. */
export function parseModelJson(text: string): ModelJson {
  const lines = new Map<string, number>();
  const onValue = (path: JsonPath, line: number): unknown => lines.set(JSON.stringify(path), line);
  const { value, problem } = parseLocatedJson(text, { maxDepth: 100, lenient: true, onValue });
  if (problem?.tooDeep) refuse("limit", problem.message);
  if (problem?.repeated !== undefined)
    refuse("invalid", `Line ${problem.line}: “${problem.repeated}” is given twice.`);
  if (problem)
    refuse(
      "invalid",
      `Line ${problem.line}, column ${problem.column}: this is not valid JSON. ${problem.message}`,
    );
  const lineOf = (path: JsonPath): number => lines.get(JSON.stringify(path)) ?? lineOf(path.slice(0, -1));
  return {
    value,
    refuseAt: ({ path, message }) =>
      refuse("invalid", `Line ${lineOf(path)}, at ${describePlace(path)}: ${message}`),
  };
}
