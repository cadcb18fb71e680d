import { doubleMetaphone } from "double-metaphone";
import { groupBy } from "@/lib/domain/collections/group-by";
import { typosBetween } from "@/lib/domain/curation/likeness/typos";
import { foldText } from "@/lib/domain/text/fold-text";
import { editDistance } from "@/lib/domain/text/nearest-name";
import { METHOD_NAMES, type Cluster, type Method, type Spelling } from "./clusters";
import { forNearPairs } from "./near-pairs";

interface Group extends Cluster {
  words: string[];
  count: number;
}

/** Two groups by their places, the commoner first, and how far apart they are. */
type Link = [common: number, rare: number, distance: number];

/** Punctuation parts words, except where it is part of a number: 1.5, 15 and -15 differ. So do C, C# and C++. */
const WORD = /(?:[\p{L}\p{M}\p{N}\p{S}#%\u200b\u00ad]|(?<=\d)\p{P}(?=\d)|(?<![\p{L}\p{N}])[-.](?=\d))+/gu;
/** A spelling is taken for a slip if another is this many times as common, or if it occurs at most `FEW` times. */
const [RARER, FEW] = [4, 2];
const SOUND_REACH = 20;

/** Spaces count only between digits, where "1 23" is not "12 3". */
const squeezed = (words: string[]): string => words.join(" ").replace(/(?<!\d) | (?!\d)/g, "");
const inOrder = ({ words }: Group): string => squeezed(words);
const inAnyOrder = ({ words }: Group): string => squeezed(words.toSorted());
const digitsOf = (text: string): string => text.replace(/[\p{L}\p{M}]/gu, "");

/** Of equally common spellings, one without stray spaces, in mixed case and with its accents is the one to keep. */
function neatness(text: string): number {
  const isMixed = text !== text.toLowerCase() && text !== text.toUpperCase();
  return 4 * Number(!/^\s|\s$|\s\s/.test(text)) + 2 * Number(isMixed) + Number(/[^ -~]/.test(text));
}

function absorb(group: Group, other: Group, method: Method): void {
  for (const spelling of other.spellings) group.spellings.push(spelling);
  group.count += other.count;
  group.method = method;
}

function commonestFirst(groups: Group[]): Group[] {
  return groups.sort((a, b) => b.count - a.count);
}

function joinEqual(groups: Group[], keyOf: (group: Group) => string, method: Method): Group[] {
  const joined = [...groupBy(groups, keyOf).values()].map(([first, ...others]) => {
    for (const other of others) absorb(first!, other, method);
    return first!;
  });
  return commonestFirst(joined);
}

/**
 * Each group joins at most one that it is itself near, so no chain leads from Iceland through Ireland to Irland. Slips
 * go first; two common spellings are put together only if neither has any.
 */
function joinLinked(groups: Group[], links: Link[], method: Method): Group[] {
  const counts = groups.map(({ count }) => count);
  const isSlip = ([common, rare]: Link): boolean => counts[rare]! <= Math.max(FEW, counts[common]! / RARER);
  const [gone, centres] = [new Set<number>(), new Set<number>()];
  links.sort((a, b) => Number(isSlip(b)) - Number(isSlip(a)) || a[2] - b[2] || a[0] - b[0] || a[1] - b[1]);
  for (const link of links) {
    const [common, rare] = link;
    if (gone.has(common) || gone.has(rare) || centres.has(rare) || (centres.has(common) && !isSlip(link)))
      continue;
    absorb(groups[common]!, groups[rare]!, method);
    gone.add(rare);
    centres.add(common);
  }
  return commonestFirst(groups.filter((_, at) => !gone.has(at)));
}

function typoLinks(groups: Group[], tick: () => void): Link[] {
  const links: Link[] = [];
  const hasPhrases = groups.some(({ words }) => words.length > 1);
  for (const keyOf of hasPhrases ? [inOrder, inAnyOrder] : [inOrder]) {
    const texts = groups.map(keyOf);
    const digits = texts.map(digitsOf);
    function visit(a: number, b: number): void {
      const typos = a !== b && digits[a] === digits[b] ? typosBetween(texts[a]!, texts[b]!) : undefined;
      if (typos !== undefined) links.push([Math.min(a, b), Math.max(a, b), typos]);
    }
    forNearPairs(texts, visit, tick);
  }
  return links;
}

function soundLinks(groups: Group[], tick: () => void): Link[] {
  function soundOf(at: number): string {
    tick();
    const sounds = groups[at]!.words.map(
      (word) => (/^[a-z]+$/.test(word) && doubleMetaphone(word)[0]) || word,
    );
    return sounds.sort().join(" ");
  }
  return [...groupBy(groups.keys(), soundOf).values()].flatMap((alike) =>
    alike.flatMap((rare, at) => {
      tick();
      return alike.slice(0, Math.min(at, SOUND_REACH)).flatMap((common): Link[] => {
        const [a, b] = [inAnyOrder(groups[common]!), inAnyOrder(groups[rare]!)];
        const distance = editDistance(a, b);
        // The code drops vowels, so words that have little else in common can share it.
        return 2 * distance < Math.max(a.length, b.length) ? [[common, rare, distance]] : [];
      });
    }),
  );
}

/** The spellings that may mean the same, surest first. `tick` is called often, and may throw to stop the work. */
export function clusterSpellings(
  spellings: Spelling[],
  method: Method,
  tick = (): void => undefined,
): Cluster[] {
  const level = METHOD_NAMES.indexOf(method);
  const ranked = spellings
    .map((spelling) => ({ spelling, neat: neatness(spelling.text) }))
    .sort(
      (a, b) =>
        b.spelling.count - a.spelling.count ||
        b.neat - a.neat ||
        (a.spelling.text < b.spelling.text ? -1 : 1),
    );
  let groups = ranked.flatMap(({ spelling }): Group[] => {
    tick();
    const words = (spelling.text.match(WORD) ?? []).map(foldText).filter(Boolean);
    return words.length > 0 ? [{ method: "case", spellings: [spelling], words, count: spelling.count }] : [];
  });
  groups = joinEqual(groups, inOrder, "case");
  if (level >= 1) groups = joinEqual(groups, ({ words }) => words.toSorted().join(" "), "order");
  if (level >= 2) groups = joinLinked(groups, typoLinks(groups, tick), "typos");
  if (level >= 3) groups = joinLinked(groups, soundLinks(groups, tick), "sound");
  const lead = ({ spellings: [first], count }: Group): number => first!.count / (count - first!.count);
  return groups
    .filter((group) => group.spellings.length > 1)
    .sort((a, b) => METHOD_NAMES.indexOf(a.method) - METHOD_NAMES.indexOf(b.method) || lead(b) - lead(a))
    .map((group) => ({ method: group.method, spellings: group.spellings }));
}
