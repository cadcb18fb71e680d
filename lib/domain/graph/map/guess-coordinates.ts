import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { CoordinateSource } from "../scene/scene-map";
import { degreesOf, middleOfGeoJson, pairOf, type Pair } from "./coordinates";

export interface CoordinateGuess extends CoordinateSource {
  /** False where neither values nor names tell the latitude from the longitude. */
  isOrderKnown: boolean;
}

type Guess = Omit<CoordinateGuess, "collection">;

const MAX_DEPTH = 3;
const MAX_NUMBERS = 40;
/** A few wrong values do not rule an attribute out. */
const MOST = 0.9;
const LATITUDE = /\b(lat|latitude)\b/;
const LONGITUDE = /\b(lon|lng|long|longitude)\b/;
const GEOGRAPHIC = /\b(coord\w*|geo\w*|gps|loc|location|pos|position|place|point|lat ?(lon|lng|long))\b/;

const wordsOf = (name: string): string =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])|[_.]/g, " ")
    .trim()
    .toLowerCase();

function most<T>(values: T[], test: (value: T) => unknown): boolean {
  return values.length > 0 && values.filter(test).length >= MOST * values.length;
}

/** The values of each attribute, nested ones by their dotted names. */
function columnsOf(documents: JsonObject[]): Map<string, Json[]> {
  const columns = new Map<string, Json[]>();
  function collect(object: JsonObject, path: string[]): void {
    for (const [key, value] of Object.entries(object)) {
      if (value === null || value === "" || /^_(id|key|rev)$|\./.test(key)) continue;
      const name = [...path, key].join(".");
      if (!columns.get(name)?.push(value)) columns.set(name, [value]);
      if (isJsonObject(value) && path.length < MAX_DEPTH) collect(value, [...path, key]);
    }
  }
  for (const document of documents) collect(document, []);
  return columns;
}

const within = (values: number[], limit: number): boolean =>
  most(values, (value) => Math.abs(value) <= limit);

/** Coordinates have many decimals, unlike prices and ratings, and are larger than shares. */
function lookMeasured(values: number[]): boolean {
  const fine = values.filter((value) => Math.abs(value * 100 - Math.round(value * 100)) > 1e-6);
  return fine.length >= values.length / 2 && !within(values, 1);
}

interface Axis {
  words: string;
  values: number[];
}

/** Whether two series of numbers are coordinates, and how sure that is. Values count for more than names. */
function judge(first: Axis, second: Axis): (Omit<Guess, "attributes"> & { score: number }) | undefined {
  const fits = (latitude: Axis, longitude: Axis): boolean =>
    within(latitude.values, 90) && within(longitude.values, 180);
  const named = (latitude: Axis, longitude: Axis): boolean =>
    latitude.words !== longitude.words && LATITUDE.test(latitude.words) && LONGITUDE.test(longitude.words);
  const [asGiven, swapped] = [fits(first, second), fits(second, first)];
  if (!asGiven && !swapped) return undefined;
  const isNamed = named(first, second) || named(second, first);
  const isGeographic = [first, second].every(({ words }) => GEOGRAPHIC.test(words));
  const isMeasured = [first, second].every(({ values }) => lookMeasured(values));
  // With no hint in the names, only numbers that span the globe will do.
  const isGlobal = asGiven !== swapped && [first, second].every(({ values }) => values.some((v) => v < 0));
  const isXY = /\bx$/.test(first.words) && /\by$/.test(second.words);
  const score = isNamed
    ? 3
    : isGeographic
      ? 1 + Number(isMeasured)
      : Number(isMeasured && (isGlobal || isXY));
  if (score === 0) return undefined;
  const longitudeFirst = asGiven !== swapped ? swapped : isNamed ? named(second, first) : isXY;
  return { score, longitudeFirst, isOrderKnown: asGiven !== swapped || isNamed };
}

/** Where these documents keep their coordinates, if they seem to have any. */
export function guessCoordinates(documents: JsonObject[]): Guess | undefined {
  const columns = [...columnsOf(documents)];
  const [shape] = columns.find(([, values]) => most(values, middleOfGeoJson)) ?? [];
  if (shape !== undefined) return { attributes: [shape], longitudeFirst: true, isOrderKnown: true };

  const candidates: [attributes: string[], Axis, Axis][] = [];
  const numbers: (Axis & { name: string })[] = [];
  for (const [name, values] of columns) {
    const words = wordsOf(name);
    if (most(values, pairOf)) {
      const pairs = values.map(pairOf).filter((pair): pair is Pair => Boolean(pair));
      const axis = (index: 0 | 1): Axis => ({ words, values: pairs.map((pair) => pair[index]) });
      candidates.push([[name], axis(0), axis(1)]);
    } else if (most(values, (value) => degreesOf(value) !== undefined)) {
      const degrees = values.flatMap((value) => degreesOf(value) ?? []);
      if (within(degrees, 180)) numbers.push({ name, words, values: degrees });
    }
  }
  const hinted = ({ words }: Axis): number =>
    Number([LATITUDE, LONGITUDE, GEOGRAPHIC].some((pattern) => pattern.test(words)));
  const likely = numbers.sort((a, b) => hinted(b) - hinted(a)).slice(0, MAX_NUMBERS);
  for (const [index, one] of likely.entries()) {
    for (const other of likely.slice(index + 1)) {
      // By name, as a server returns attributes in any order.
      const [first, second] = one.name < other.name ? [one, other] : [other, one];
      candidates.push([[first.name, second.name], first, second]);
    }
  }
  const judged = candidates.flatMap(([attributes, first, second]) => {
    const verdict = judge(first, second);
    if (!verdict) return [];
    // Of `from.lat`, `from.lon` and `to.lon`, the first two belong together.
    const stems = attributes.map((name) => wordsOf(name).replace(LATITUDE, "").replace(LONGITUDE, ""));
    return { ...verdict, attributes, score: verdict.score + (new Set(stems).size === 1 ? 0.5 : 0) };
  });
  const [best] = judged.sort((a, b) => b.score - a.score);
  return (
    best && {
      attributes: best.attributes,
      longitudeFirst: best.longitudeFirst,
      isOrderKnown: best.isOrderKnown,
    }
  );
}
