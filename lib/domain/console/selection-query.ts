import { refuse } from "@/lib/domain/failure/failure";
import type { ConsoleQuery } from "./console-query";
import { lex, parameterNames } from "./language/lex";
import { parametersFor, toTypedParameters, type TypedParameter } from "./parameters";

/** `@selection` gets the ids of the selected vertices, `@start` the first and `@target` the second. */
export function withSelection({ query, bindVars }: ConsoleQuery, selection: string[]): ConsoleQuery {
  const names = parameterNames(lex(query));
  const [start, target] = selection;
  if (names.includes("selection") && !start) {
    refuse("invalid", "This query runs on the selection.", { advice: "Select some vertices first." });
  }
  const given = Object.entries({ selection, start, target }).flatMap(([name, value]) =>
    value && names.includes(name) ? [[name, value]] : [],
  );
  return { query, bindVars: { ...bindVars, ...Object.fromEntries(given) } };
}

/** The parameters that the selection does not fill, each with the value that it was saved with. */
export function openParameters({ query, bindVars }: ConsoleQuery, selection: string[]): TypedParameter[] {
  const filled = ["selection", ...["start", "target"].slice(0, selection.length)];
  const names = parameterNames(lex(query)).filter((name) => !filled.includes(name));
  return parametersFor(names, toTypedParameters(bindVars));
}
