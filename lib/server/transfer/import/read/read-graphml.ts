import { splitId } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { refuse } from "@/lib/domain/failure/failure";
import { setAttribute, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { ValueType } from "@/lib/domain/transfer/mapping";
import type { FileRow } from "@/lib/domain/transfer/row";
import { JSON_KEY_MARK } from "@/lib/server/transfer/export/graphml-keys";
import { typedValue } from "./convert-cell";
import { escapeKey } from "./escape-key";
import { RowError } from "./row-error";
import { parseXml } from "./xml";

interface Key {
  name: string;
  domain: string;
  type: ValueType;
  fallback?: string;
}

interface Element {
  kind: string;
  line: number;
  attributes: Record<string, string>;
  data: Map<Key, string>;
}

const TYPES: Record<string, ValueType> = {
  boolean: "boolean",
  int: "number",
  integer: "number",
  long: "number",
  float: "number",
  double: "number",
};

/** Edgewise writes documents' ids as GraphML's; any other id becomes a key. */
function isDocumentId(id: string): boolean {
  const { collection, key } = splitId(id);
  return /^[^\s:]+$/.test(collection) && !keyProblem(key);
}

const endOf = (id = ""): string => (isDocumentId(id) ? id : escapeKey(id));

function identityOf({ kind, attributes: { id, source, target } }: Element): JsonObject {
  const ends: JsonObject = kind === "edge" ? { _from: endOf(source), _to: endOf(target) } : {};
  if (id === undefined) return ends;
  if (isDocumentId(id)) return { _id: id, _key: splitId(id).key, ...ends };
  // Other programs repeat edges' ids, so those cannot be keys.
  if (kind === "edge") return { ...ends, id };
  return escapeKey(id) === id ? { _key: id } : { _key: escapeKey(id), id };
}

function rowOf(element: Element, keys: Key[]): FileRow {
  const { kind, line, attributes, data } = element;
  const row = { line, type: kind === "node" ? "document" : "edge" } as const;
  if (kind === "hyperedge")
    return { ...row, text: "<hyperedge>", fault: "An edge has two ends; this has any number." };
  const document = identityOf(element);
  try {
    for (const key of keys) {
      const text = data.get(key) ?? (key.domain === kind || key.domain === "all" ? key.fallback : undefined);
      if (text === undefined || (key.type !== "string" && text.trim() === "")) continue;
      const value: Json | undefined = typedValue(
        key.type === "string" ? text : text.trim(),
        key.type,
        key.name,
        ".",
      );
      if (value !== undefined) setAttribute(document, key.name, value);
    }
  } catch (error) {
    if (!(error instanceof RowError)) throw error;
    return { ...row, text: stringifyJson(attributes), fault: error.reason };
  }
  return { ...row, document, text: stringifyJson(document), isJson: true };
}

export async function* readGraphml(text: AsyncIterable<string>): AsyncGenerator<FileRow[]> {
  const keys = new Map<string, Key>();
  const open: Element[] = [];
  const rows: FileRow[] = [];
  let key: Key | undefined;
  let root: string | undefined;

  yield* parseXml(
    text,
    {
      open(name, attributes, line) {
        root ??= name;
        if (root !== "graphml") refuse("invalid", `This is not GraphML: it starts with <${root}>.`);
        if (/^(node|edge|hyperedge)$/.test(name))
          open.push({ kind: name, line, attributes, data: new Map() });
        if (name !== "key" && name !== "data") return;
        const id = attributes.id ?? attributes.key ?? "";
        key = (name === "data" && keys.get(attributes.key ?? "")) || {
          // yEd keeps a caption among its drawing instructions.
          name: attributes["attr.name"] ?? (attributes["yfiles.type"] ? "label" : id),
          domain: attributes.for ?? "all",
          type: TYPES[attributes["attr.type"] ?? ""] ?? "string",
        };
        if (!keys.has(id) && (name === "key" || id === attributes.key)) keys.set(id, key);
      },
      close(name, inner) {
        const element = open.at(-1);
        if (element?.kind === name) rows.push(rowOf(open.pop()!, [...keys.values()]));
        if (!key) return;
        if (name === "default") key.fallback = inner;
        if (name === "desc" && inner === JSON_KEY_MARK) key.type = "json";
        if (/^(Node|Edge)Label$/.test(name) && inner.trim()) element?.data.set(key, inner.trim());
        const onlyLayout = /^\s*\n\s*$/.test(inner) && key.name === "label";
        if (name === "data" && !onlyLayout && !element?.data.has(key)) element?.data.set(key, inner);
        if (name === "data" || name === "key") key = undefined;
      },
    },
    rows,
  );
}
