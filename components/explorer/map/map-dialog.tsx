import { useState, type ReactNode } from "react";
import { Field, FormDialog } from "@/components/ui";
import { AttributeInput } from "@/components/ui/filter/attribute-input";
import { refuse } from "@/lib/domain/failure/failure";
import type { CoordinateSource } from "@/lib/domain/graph/scene/scene-map";
import { ChoiceSelect } from "../builder/choice-select";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { showMap } from "../state/show-map";
import { useKnownAttributes } from "../state/use-attributes";
import { useCoordinateSources } from "./use-coordinate-sources";

const FORMS = {
  two: "Two attributes",
  latitudeFirst: "A pair: latitude, longitude",
  longitudeFirst: "GeoJSON, or a pair: longitude, latitude",
  none: "None",
};

interface SourceFieldsProps {
  collection: string;
  source?: CoordinateSource;
  onChange: (source?: CoordinateSource) => void;
}

function SourceFields({ collection, source, onChange }: SourceFieldsProps): ReactNode {
  const known = useKnownAttributes([collection]);
  const { attributes = [], longitudeFirst = false } = source ?? {};
  const form = !source
    ? "none"
    : attributes.length === 2
      ? "two"
      : longitudeFirst
        ? "longitudeFirst"
        : "latitudeFirst";
  function chooseForm(next: keyof typeof FORMS): void {
    const names = next === "two" ? ["", ""] : [form === "two" ? "" : (attributes[0] ?? "")];
    onChange(
      next === "none"
        ? undefined
        : { collection, attributes: names, longitudeFirst: next === "longitudeFirst" },
    );
  }
  const field = (label: string, index: number): ReactNode => (
    <Field label={label} className="min-w-0 flex-1">
      <AttributeInput
        known={known}
        value={attributes[index]}
        onChange={(name) =>
          onChange({ collection, longitudeFirst, attributes: attributes.with(index, name) })
        }
      />
    </Field>
  );
  return (
    <div role="group" aria-label={collection} className="flex flex-col gap-2">
      <Field label={`Coordinates of ${collection}`}>
        <ChoiceSelect labels={FORMS} value={form} onChange={chooseForm} />
      </Field>
      {form === "two" ? (
        <div className="flex gap-2">
          {field("Latitude", Number(longitudeFirst))}
          {field("Longitude", Number(!longitudeFirst))}
        </div>
      ) : (
        source && field("Attribute", 0)
      )}
    </div>
  );
}

/** Shows where the map takes its coordinates from, to correct a guess or to make up for none. */
export function MapDialog({ onClose }: { onClose: () => void }): ReactNode {
  const explorer = useExplorer();
  const shown = useExplorerState(({ scene }) => scene.map?.sources);
  const { drawn, sources: usual, choose } = useCoordinateSources();
  const [edited, setEdited] = useState<CoordinateSource[]>();
  const sources = edited ?? shown ?? usual;

  async function submit(): Promise<void> {
    const chosen = sources.map(({ collection, attributes, longitudeFirst }) => ({
      collection,
      attributes,
      longitudeFirst,
    }));
    const unnamed = chosen.find(({ attributes }) => attributes.includes(""));
    if (unnamed) refuse("invalid", `Name the attributes that hold the coordinates of ${unnamed.collection}.`);
    if (chosen.length === 0) refuse("invalid", "Say where at least one collection has its coordinates.");
    await showMap(explorer, chosen, new AbortController().signal);
    choose(chosen);
  }

  return (
    <FormDialog
      title="Map"
      description="Coordinates are degrees of latitude and longitude."
      submitLabel="Show the map"
      onSubmit={submit}
      onClose={onClose}
    >
      {drawn.map((name) => (
        <SourceFields
          key={name}
          collection={name}
          source={sources.find(({ collection }) => collection === name)}
          onChange={(source) =>
            setEdited([
              ...sources.filter(({ collection }) => collection !== name),
              ...(source ? [source] : []),
            ])
          }
        />
      ))}
    </FormDialog>
  );
}
