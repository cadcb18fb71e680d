import { pathLabel, sameValue, valueAt, type Edit } from "@/lib/domain/changes/edits";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { CASES, Cleaning } from "./cleaning";
import { replacer, ValueProblem } from "./replace-text";

type Of<Kind> = Extract<Cleaning, { kind: Kind }>;

const SPACE = /[\s\u200b]+/g;

function trim(text: string, inner: boolean): string {
  return text.replace(SPACE, (found, at: number) => {
    if (at === 0 || at + found.length === text.length) return "";
    return inner && /\s/.test(found) ? " " : found;
  });
}

const capital = (letter: string): string => letter.toUpperCase();

const RECASE: Record<keyof typeof CASES, (text: string) => string> = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  // After an apostrophe, only where one letter stands before it: O'Hare, but St John's and I'm.
  title: (text) =>
    text
      .toLowerCase()
      .replace(
        /(?<![\p{L}\p{M}\p{N}]['’]?)\p{L}|(?<=(?<![\p{L}\p{M}])\p{L}['’])\p{L}(?=\p{L}{2})/gu,
        capital,
      ),
  sentence: (text) => text.toLowerCase().replace(/(?<=^[^\p{L}\p{N}]{0,9}|[.!?]\s{1,9})\p{L}/gu, capital),
};

function textCleaner(cleaning: Of<"trim" | "case" | "replace" | "unify">): (text: string) => string {
  if (cleaning.kind === "trim") return (text) => trim(text, cleaning.inner);
  if (cleaning.kind === "case") return RECASE[cleaning.to];
  if (cleaning.kind === "replace") return replacer(cleaning);
  const unified = new Map(
    cleaning.clusters.flatMap(({ from, to }) => from.map((text) => [text, to] as const)),
  );
  return (text) => unified.get(text) ?? text;
}

const isBlank = (value: Json | undefined): boolean => (value ?? "") === "";

/** Edits that move what `sources` hold into other attributes, and never overwrite a value that is not among them. */
function moved(document: JsonObject, sources: string[][], results: Edit[], keep: boolean): Edit[] {
  for (const { path, to } of results) {
    const current = valueAt(document, path);
    if (path.some((_, length) => !isJsonObject(valueAt(document, path.slice(0, length)) ?? {})))
      throw new ValueProblem(
        `Nothing can be set inside ${pathLabel(path.slice(0, -1))}, which is not an object.`,
      );
    if (!isBlank(current) && !sameValue(current, to) && !sources.some((source) => sameValue(source, path)))
      throw new ValueProblem(`${pathLabel(path)} has another value already.`);
  }
  const left = keep ? [] : sources.filter((source) => !results.some(({ path }) => sameValue(path, source)));
  return [...left.map((path) => ({ path })), ...results];
}

function split(document: JsonObject, path: string[], { separator, into, keep }: Of<"split">): Edit[] {
  const value = valueAt(document, path);
  if (typeof value !== "string" || value.trim() === "") return [];
  const parts = separator === " " ? value.trim().split(/\s+/) : value.split(separator);
  if (into.length === 0) return [{ path, to: parts.map((part) => part.trim()).filter(Boolean) }];
  // The last attribute takes the rest, so that nothing is lost.
  const texts = [...parts.slice(0, into.length - 1), parts.slice(into.length - 1).join(separator)];
  const results = texts.map((text, at) => ({ path: into[at]!, to: text.trim() })).filter(({ to }) => to);
  return moved(document, [path], results, keep);
}

function join(document: JsonObject, path: string[], { others, separator, into, keep }: Of<"join">): Edit[] {
  const sources = [path, ...others];
  const parts = sources.flatMap((source) => valueAt(document, source)).filter((part) => !isBlank(part));
  if (parts.some((part) => typeof part === "object"))
    throw new ValueProblem("An object cannot be joined as text.");
  return parts.length === 0
    ? []
    : moved(document, sources, [{ path: into, to: parts.join(separator) }], keep);
}

/** The attributes that a cleaning reads or writes. */
export function pathsOf(path: string[], cleaning: Cleaning): string[][] {
  if (cleaning.kind === "split") return [path, ...cleaning.into];
  return cleaning.kind === "join" ? [path, ...cleaning.others, cleaning.into] : [path];
}

/** Gives a document's edits, or throws a ValueProblem. Only text is cleaned, and the texts in a list. */
export function documentCleaner(path: string[], cleaning: Cleaning): (document: JsonObject) => Edit[] {
  let wanted: (document: JsonObject) => Edit[];
  if (cleaning.kind === "split") wanted = (document) => split(document, path, cleaning);
  else if (cleaning.kind === "join") wanted = (document) => join(document, path, cleaning);
  else {
    const cleanText = textCleaner(cleaning);
    const clean = (value: Json): Json => (typeof value === "string" ? cleanText(value) : value);
    wanted = (document) => {
      const value = valueAt(document, path);
      return value === undefined
        ? []
        : [{ path, to: Array.isArray(value) ? value.map(clean) : clean(value) }];
    };
  }
  return (document) =>
    wanted(document)
      .map((edit) => ({ ...edit, from: valueAt(document, edit.path) }))
      .filter(({ from, to }) => !sameValue(from, to));
}
