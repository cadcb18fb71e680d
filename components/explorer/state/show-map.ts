import { refuse } from "@/lib/domain/failure/failure";
import type { CoordinateSource } from "@/lib/domain/graph/scene/scene-map";
import type { CoordinateGuess } from "@/lib/domain/graph/map/guess-coordinates";
import { isOnLand, meridianFor, project, USUAL_MERIDIAN } from "@/lib/domain/graph/map/projection";
import { composed, fromLatest, readPlaces } from "./compose";
import type { Explorer } from "./explorer";
import { loadWorld } from "./world/load-world";

const TRIED_ON_LAND = 40;

/** Where the order of the two numbers is not known, takes the one that puts more vertices on land. */
async function settled(
  explorer: Explorer,
  { isOrderKnown = true, ...source }: CoordinateSource & Partial<CoordinateGuess>,
  signal: AbortSignal,
): Promise<CoordinateSource> {
  if (isOrderKnown) return source;
  const { land } = await loadWorld(USUAL_MERIDIAN, signal);
  async function countOnLand(tried: CoordinateSource): Promise<number> {
    const places = [...(await readPlaces(explorer, explorer.state.scene.graph, [tried], signal)).values()];
    return places.slice(0, TRIED_ON_LAND).filter((place) => isOnLand(project(place, USUAL_MERIDIAN), land))
      .length;
  }
  const swapped = { ...source, longitudeFirst: !source.longitudeFirst };
  return (await countOnLand(swapped)) > (await countOnLand(source)) ? swapped : source;
}

export async function showMap(
  explorer: Explorer,
  guesses: (CoordinateSource | CoordinateGuess)[],
  signal: AbortSignal,
): Promise<void> {
  const sources = await Promise.all(guesses.map((guess) => settled(explorer, guess, signal)));
  const places = await readPlaces(explorer, explorer.state.scene.graph, sources, signal);
  if (places.size === 0) {
    const names = [...new Set(sources.flatMap(({ attributes }) => attributes))].map((name) => `“${name}”`);
    refuse("invalid", `No drawn vertex has coordinates in ${new Intl.ListFormat("en").format(names)}.`, {
      advice: "A latitude lies between -90 and 90, and a longitude between -180 and 180.",
    });
  }
  const meridian = meridianFor([...places.values()]);
  const map = { sources, meridian, backdrop: await loadWorld(meridian, signal) };
  const scene = await fromLatest(explorer, (before) => composed(explorer, { ...before, map }, {}, signal));
  explorer.commit(scene, { fitKey: explorer.state.fitKey + 1 });
}
