import { cycle, PALETTE, type CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { areaId, type Area } from "./diagram";

type LookOf = (id: string) => CollectionLook;

/** Extends the collections' looks to the areas. Colours go round oldest first, skipping to ones that differ more. */
export function areaLooks(areas: Area[], lookOf: LookOf): LookOf {
  const looks = new Map(
    areas.map(({ name }, index): [string, CollectionLook] => [
      areaId(name),
      { color: cycle(PALETTE, 5 * index), icon: "folder" },
    ]),
  );
  return (id) => looks.get(id) ?? lookOf(id);
}
