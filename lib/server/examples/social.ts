import type { Example } from "./example";

const PEOPLE = ["female", "male"];

/** The four people on whom ArangoDB's manual shows its graph queries. */
export function socialExample(): Example {
  const person = (name: string): { _key: string; name: string } => ({ _key: name.toLowerCase(), name });
  const relations = [
    ["female/alice", "male/bob", "married"],
    ["female/alice", "male/charly", "friend"],
    ["male/charly", "female/diana", "married"],
    ["male/bob", "female/diana", "friend"],
  ] as const;
  return {
    graph: "social",
    edgeDefinitions: [{ collection: "relation", from: PEOPLE, to: PEOPLE }],
    documents: {
      female: ["Alice", "Diana"].map(person),
      male: ["Bob", "Charly"].map(person),
      relation: relations.map(([_from, _to, type]) => ({
        _key: [_from, _to].map((id) => id.split("/")[1]).join("_"),
        _from,
        _to,
        type,
      })),
    },
  };
}
