import type { Json } from "@/lib/domain/json/exact-json";
import { canonicalJson } from "@/lib/domain/json/same-json";
import { samePart, type Part, type View } from "@/lib/domain/patterns/pattern";
import type { Room } from "./budget";
import { readCaptions, type Collector } from "./collectors";
import type { Match } from "./each-match";
import type { Item } from "./network";

interface Group {
  key: string;
  value: Json;
  count: number;
  /** The ids that it has counted and may meet again. */
  seen?: Set<string>;
}

function itemsOf({ hits, links }: Match, { node, edges }: Part): Item[] {
  return edges ? links[node]!.reach.edges![links[node]!.at]! : [hits[node]!];
}

/** Counts the different vertices or edges for each value, or each item of a list, and ranks the values. */
export function collectGroups(
  { by, path, count }: Extract<View, { kind: "groups" }>,
  start: number,
  limit: number,
  room: Room,
): Collector {
  const groups = new Map<string, Group>();
  const groupsOfItem = new WeakMap<Item, Group[]>();
  const byItself = path.length === 0;
  const countsItself = samePart(by, count);
  // Matches come start by start. If the start is what is counted or grouped by, no pair comes again after it.
  const isLocal = samePart(count, { node: start }) || (byItself && samePart(by, { node: start }));
  let open: Group[] = [];
  let lastStart: Item | undefined;

  function groupFor(value: Json): Group {
    const key = byItself ? String(value) : canonicalJson(value);
    let group = groups.get(key);
    if (!group) {
      room.take(2 + key.length / 50);
      groups.set(key, (group = { key, value, count: 0 }));
    }
    return group;
  }

  function groupsOf(item: Item): Group[] {
    let own = groupsOfItem.get(item);
    if (own) return own;
    const value = byItself ? item.id : (item.value ?? null);
    own = (Array.isArray(value) ? value : [value]).map(groupFor);
    groupsOfItem.set(item, own);
    return own;
  }

  function countIn(group: Group, { id }: Item): void {
    if (!group.seen && isLocal) open.push(group);
    const seen = (group.seen ??= new Set());
    if (seen.size === seen.add(id).size) return;
    group.count++;
    // The id's text is held elsewhere.
    if (!isLocal) room.take(0.5);
  }

  return {
    add(match) {
      if (match.hits[start] !== lastStart) {
        for (const group of open) group.seen = undefined;
        open = [];
        lastStart = match.hits[start];
      }
      for (const item of itemsOf(match, by)) {
        for (const group of groupsOf(item))
          for (const counted of countsItself ? [item] : itemsOf(match, count)) countIn(group, counted);
      }
    },
    async finish(read) {
      const ranked = [...groups.values()].sort((a, b) => b.count - a.count || (a.key < b.key ? -1 : 1));
      const first = ranked.slice(0, limit);
      const captionOf = await readCaptions(read, byItself && !by.edges ? first.map(({ key }) => key) : []);
      const rows = first.map((group) => ({
        value: group.value,
        caption: captionOf(group.key),
        count: group.count,
      }));
      return { kind: "groups", rows, total: groups.size };
    },
  };
}
