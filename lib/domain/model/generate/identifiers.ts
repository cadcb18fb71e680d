/** Turns names into identifiers, numbering any that would clash with each other or with `taken`. */
export function identifiersFor(
  names: string[],
  spell: (name: string) => string,
  taken: string[],
): Map<string, string> {
  const used = new Set(taken);
  return new Map(
    names.map((name) => {
      let identifier = spell(name);
      for (let number = 2; used.has(identifier); number++) identifier = spell(name) + number;
      used.add(identifier);
      return [name, identifier];
    }),
  );
}

export function pascalCase(name: string): string {
  const words = name.normalize("NFKC").split(/[^\p{L}\p{Nd}]+/u);
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^\p{L}/u.test(joined) ? joined : `Collection${joined}`;
}
