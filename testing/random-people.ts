import { mix } from "@/lib/domain/curation/likeness/word-table";

const SYLLABLES = [..."bdfgklmnprstvz"].flatMap((consonant) =>
  [..."aeiou"].map((vowel) => consonant + vowel),
);

const wordOf = (number: number, length: number) =>
  Array.from({ length }, (_, at) => SYLLABLES[mix(number, at) % SYLLABLES.length]).join("");

/** Made-up people, of whom every tenth repeats the one before with a typo, swapped words or a gap. `of` names the person. */
export function randomPerson(at: number) {
  const of = at % 10 === 9 ? at - 1 : at;
  // Some names are far more common than others.
  const skewed = (salt: number, range: number) => Math.floor(range ** (mix(of, salt) / 2 ** 32));
  const words = [wordOf(skewed(1, 5000), 2), wordOf(10_000 + skewed(2, 500_000), 4)];
  const person = {
    of,
    name: words.join(" "),
    street: `${1 + (mix(of, 3) % 200)} ${wordOf(1e6 + (mix(of, 4) % 50_000), 3)} road`,
    town: wordOf(2e6 + skewed(5, 3000), 3),
    born: String(19_300_000 + (mix(of, 6) % 700_000)),
  };
  if (of === at) return person;
  const slips = [
    { name: person.name.slice(0, 7) + person.name.slice(8) },
    { name: words.toReversed().join(" ") },
    { born: "" },
  ];
  return { ...person, ...slips[mix(at, 7) % slips.length] };
}

/** Pairwise, where `entityOf` tells which members truly belong together and `pairs` is how many such pairs there are. */
export function f1Of<T>(groups: T[][], entityOf: (member: T) => unknown, pairs: number) {
  const found = groups.flatMap((group) =>
    group.flatMap((a, at) => group.slice(at + 1).map((b) => entityOf(a) === entityOf(b))),
  );
  return (2 * found.filter(Boolean).length) / (found.length + pairs);
}
