import { refuse } from "@/lib/domain/failure/failure";
import { LINE_END } from "@/lib/server/transfer/import/read/row";

/** A package's fields, by their names in lower case. */
export type Stanza = Map<string, string>;

/** Reads Debian's control format: `Name: value` lines, indented continuations, and blank lines between packages. */
export function readStanzas(text: string): Stanza[] {
  const stanzas: Stanza[] = [];
  let stanza: Stanza | undefined;
  let field = "";
  for (const [index, line] of text.split(LINE_END).entries()) {
    if (line.trim() === "") stanza = undefined;
    else if (stanza && /^[ \t]/.test(line)) stanza.set(field, `${stanza.get(field)}\n${line.trim()}`);
    else if (!line.startsWith("#")) {
      const [, name, value = ""] = /^([!-9;-~]+):(.*)$/s.exec(line) ?? [];
      if (!name) refuse("invalid", `Line ${index + 1} is not a field of a dpkg status or Packages file.`);
      if (!stanza) stanzas.push((stanza = new Map()));
      stanza.set((field = name.toLowerCase()), value.trim());
    }
  }
  return stanzas;
}
