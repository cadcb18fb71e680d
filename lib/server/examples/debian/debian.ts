import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { escapeKey } from "@/lib/server/transfer/import/read/escape-key";
import type { Example } from "../example";
import { readStanzas, type Stanza } from "./read-stanzas";

/** Each field that relates packages, and its edge collection. */
const RELATIONS = Object.entries({
  depends: "depends",
  "pre-depends": "preDepends",
  recommends: "recommends",
  suggests: "suggests",
  enhances: "enhances",
  conflicts: "conflicts",
  breaks: "breaks",
  replaces: "replaces",
  provides: "provides",
});
const COPIED_FIELDS = ["version", "architecture", "section", "priority", "maintainer", "homepage", "status"];
/** Such as `libc6:any (>= 2.36)`. */
const RELATED_PACKAGE = /^\s*([^\s:([<]+)(?::\S+)?\s*(?:\(([^)]*)\))?/;

function packageOf(name: string, stanza: Stanza): JsonObject {
  const size = Number(stanza.get("installed-size"));
  return {
    _key: escapeKey(name),
    name,
    ...Object.fromEntries([...stanza].filter(([field]) => COPIED_FIELDS.includes(field))),
    ...(stanza.has("description") && { summary: stanza.get("description")!.split("\n")[0]! }),
    ...(Number.isFinite(size) && { installedKiB: size }),
    listed: true,
  };
}

/** In `a | b, c`, the first two share an `alternative`: either of them will do. */
function relatedIn(value: string): { name: string; details: JsonObject }[] {
  return value.split(",").flatMap((choice, index) => {
    const options = choice.split("|");
    return options.flatMap((option) => {
      const [, name, version] = RELATED_PACKAGE.exec(option) ?? [];
      const details = {
        ...(version && { version: version.trim() }),
        ...(options.length > 1 && { alternative: index + 1 }),
      };
      return name ? [{ name, details }] : [];
    });
  });
}

/** The graph of a dpkg status or Packages file. A package that is only referred to has `listed: false`. */
export function debianExample(text: string): Example {
  const stanzas = new Map<string, Stanza>();
  for (const stanza of readStanzas(text)) {
    const name = stanza.get("package");
    // Of several versions or architectures, the first stands for the package.
    if (name && !stanzas.has(name)) stanzas.set(name, stanza);
  }
  if (stanzas.size === 0) refuse("invalid", "It lists no package, so it is no dpkg status or Packages file.");
  const packages = new Map([...stanzas].map(([name, stanza]) => [name, packageOf(name, stanza)]));
  const edges = RELATIONS.map(([field, collection]): [string, JsonObject[]] => [
    collection,
    [...stanzas].flatMap(([from, stanza]) =>
      relatedIn(stanza.get(field) ?? "").map(({ name, details }, index) => {
        if (!packages.has(name)) packages.set(name, { _key: escapeKey(name), name, listed: false });
        const [_from, _to] = [`packages/${escapeKey(from)}`, `packages/${escapeKey(name)}`];
        return { _key: escapeKey(`${from}:${index + 1}:${name}`), _from, _to, ...details };
      }),
    ),
  ]);
  return {
    graph: "debian",
    edgeDefinitions: RELATIONS.map(([, collection]) => ({
      collection,
      from: ["packages"],
      to: ["packages"],
    })),
    documents: { packages: [...packages.values()], ...Object.fromEntries(edges) },
  };
}
