import { getAttribute, type Json } from "@/lib/domain/json/exact-json";
import type { ConsoleQuery } from "./console-query";
import { lex } from "./language/lex";
import { quoteName } from "./language/quote-name";
import { formatQuery } from "./format/format-query";

/**
 * A generated query as a person would write it: collections and attributes by name, and each value as a parameter
 * named after the attribute before it. It throws an AqlSyntaxError for a query that does not parse.
 */
export function readableQuery({ query, bindVars }: ConsoleQuery): ConsoleQuery {
  const lexemes = lex(query);
  const [values, renamed] = [new Map<string, Json>(), new Map<string, string>()];
  let [text, offset, stem] = ["", 0, "value"];

  function parameterFor(key: string, value: Json): string {
    const prefix = key.startsWith("@") ? "@" : "";
    let name = renamed.get(key) ?? prefix + stem;
    for (let number = 2; !renamed.has(key) && values.has(name); number++) name = `${prefix}${stem}${number}`;
    renamed.set(key, name);
    values.set(name, value);
    return `@${name}`;
  }

  for (const [at, { kind, from, to, text: image, value: word }] of lexemes.entries()) {
    if (kind === "keyword" && word === "FILTER") stem = "value";
    if (kind !== "parameter") continue;
    const key = image.slice(1);
    const value = getAttribute(bindVars, key) ?? null;
    const isAttribute = lexemes[at - 1]?.text === ".";
    // Only plain names are written out, so no escape can be read otherwise by a server.
    const isName =
      typeof value === "string" && /^[\p{L}\p{N}_ -]+$/u.test(value) && (isAttribute || key.startsWith("@"));
    if (isName && isAttribute) stem = value.replace(/[^a-zA-Z\d]+/g, "_").replace(/^_|_$/g, "") || "value";
    // A variable would hide a collection of its own name.
    const isHidden = !isAttribute && lexemes.some((other) => other.kind === "name" && other.value === value);
    text += query.slice(offset, from) + (isName && !isHidden ? quoteName(value) : parameterFor(key, value));
    offset = to;
  }
  return { query: formatQuery(text + query.slice(offset)), bindVars: Object.fromEntries(values) };
}
