import type { CollectionEntry } from "@/lib/domain/catalogue/collections";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { IconName } from "./icons";

export interface CollectionLook {
  color: string;
  icon: IconName;
}

/** Each carries a white icon, and stands out on both the light and the dark canvas. */
export const PALETTE = [
  "#3b7ddd",
  "#2a9d68",
  "#e0752d",
  "#a05bd6",
  "#dc4f74",
  "#1d9bb0",
  "#b8890f",
  "#6f76e0",
  "#7c9a2c",
  "#c659b4",
  "#a9714b",
  "#6b7f94",
];

/** Quieter than the vertices' colours, as there are many more edges. */
const EDGE_PALETTE = ["#8792a6", "#b09880", "#9b8fbd", "#72a396", "#b98c9b", "#7f9dbb", "#9f9d70"];

const PLAIN_ICONS: IconName[] = ["circle", "diamond", "hexagon", "triangle", "square", "star", "box"];

const ICON_WORDS: [IconName, string][] = [
  [
    "person",
    "user|person|people|male|female|customer|employee|author|actor|member|patient|student|character",
  ],
  ["people", "group|team|family|families"],
  ["building", "company|companies|organi[sz]ation|department|office|shop|store|supplier|bank"],
  ["plane", "airport|airline"],
  ["train", "station|stop"],
  ["car", "car|vehicle"],
  ["globe", "country|countries|region|continent|cuisine"],
  ["place", "city|cities|place|location|address|site"],
  ["package", "product|item|package|part"],
  ["cart", "order|purchase"],
  ["card", "account|payment|transaction|invoice"],
  ["document", "document|article|paper|page|file"],
  ["book", "book|course"],
  ["film", "movie|film"],
  ["music", "song|album|track|artist"],
  ["tag", "tag|category|categories|genre|topic"],
  ["folder", "project|folder"],
  ["calendar", "event|meeting"],
  ["message", "message|post|comment|review"],
  ["server", "server|host|device|service"],
  ["shield", "role|permission"],
  ["dish", "dish|recipe|restaurant"],
  ["carrot", "ingredient|food"],
  ["flame", "technique"],
];

const ICON_PATTERNS = ICON_WORDS.map(([icon, words]) => ({
  icon,
  pattern: new RegExp(`(^|[^a-z])(${words})(e?s)?$`),
}));

export function cycle<T>(choices: readonly T[], index: number): T {
  return choices[index % choices.length] as T;
}

function iconFor(name: string, index: number): IconName {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  return ICON_PATTERNS.find(({ pattern }) => pattern.test(words))?.icon ?? cycle(PLAIN_ICONS, index);
}

function neighboursOf(name: string, definitions: EdgeDefinition[]): string[] {
  return definitions.flatMap(({ from, to }) => [
    ...(from.includes(name) ? to : []),
    ...(to.includes(name) ? from : []),
  ]);
}

/** A collection keeps the look that it was `given`. Each other, in order, gets the rarest colour that no neighbour has. */
export function defaultLooks(
  collections: CollectionEntry[],
  definitions: EdgeDefinition[] = [],
  given: ReadonlyMap<string, CollectionLook> = new Map(),
): (name: string) => CollectionLook {
  const looks = new Map(given);
  for (const { name, type } of collections) {
    const isEdge = type === "edge";
    // The name may once have been that of a collection of the other type.
    if (looks.has(name) && isEdge === (looks.get(name)!.icon === "arrow")) continue;
    const palette = isEdge ? EDGE_PALETTE : PALETTE;
    const used = [...looks.values()].map(({ color }) => color).filter((color) => palette.includes(color));
    const near = new Set(neighboursOf(name, definitions).map((other) => looks.get(other)?.color));
    const costs = palette.map(
      (color) => used.filter((each) => each === color).length + (near.has(color) ? used.length : 0),
    );
    const color = palette[costs.indexOf(Math.min(...costs))]!;
    looks.set(name, { color, icon: isEdge ? "arrow" : iconFor(name, used.length) });
  }
  return (name) => looks.get(name) ?? { color: PALETTE.at(-1)!, icon: iconFor(name, PALETTE.length - 1) };
}
