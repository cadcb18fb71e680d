import { useEffect, useEffectEvent, useMemo } from "react";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useSameJson } from "@/components/ui/annotations/use-same-json";
import { useDatabase } from "@/components/ui/client";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { fillCollections } from "@/lib/domain/model/annotations/annotate";
import { looksOf } from "@/lib/domain/model/annotations/looks";
import { annotatedName } from "@/lib/domain/model/annotations/model-annotations";
import type { LiveState } from "@/lib/domain/model/live-state";
import { findByName, type Model } from "@/lib/domain/model/model";

/** Each drafted collection's colour and icon. They are stored at once, so that no later edit changes them. */
export function useKeptLooks(live?: LiveState, model?: Model): (name: string) => CollectionLook {
  const { collections: existing, graphs } = useDatabase();
  const { collections: annotations, ready, error, offer } = useAnnotations();
  const { lookOf, entries } = useMemo(() => {
    const drafted = model?.collections ?? [];
    const storedNames = new Map(drafted.map((each) => [each.name, annotatedName(live!, each)]));
    const nameOf = (name: string): string => storedNames.get(name) ?? name;
    const all = [...existing, ...drafted.map(({ name, type }) => ({ name: nameOf(name), type }))];
    const definitions = [
      ...graphs.flatMap(({ edgeDefinitions }) => edgeDefinitions),
      ...drafted.map(({ name, from, to }) => ({
        collection: name,
        from: from.map(nameOf),
        to: to.map(nameOf),
      })),
    ];
    const looks = looksOf(annotations, all, definitions);
    return {
      lookOf: (name: string) => looks.lookOf(nameOf(name)),
      entries: fillCollections(annotations, looks.unstored).filter(({ name }) => findByName(all, name)),
    };
  }, [annotations, existing, graphs, live, model]);

  const offered = useSameJson(model && ready && !error ? entries : []);
  const keep = useEffectEvent(() => offer({ kind: "fill-collections", collections: offered }));
  useEffect(() => void (offered.length > 0 && keep()), [offered]);
  return lookOf;
}
