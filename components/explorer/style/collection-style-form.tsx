import type { ReactNode } from "react";
import { Button, Field, Options, Segmented, Select } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import { LINE_STYLES, type CollectionStyle } from "@/lib/domain/graph/style/graph-style";
import { ICON_NAMES } from "@/lib/domain/graph/style/icons";
import { useKnownAttributes } from "../state/use-attributes";
import { useDrawing } from "../state/use-drawing";
import { useGraphStyle } from "../state/use-graph-style";
import { ColorPicker } from "./color-picker";
import { SizeField } from "./size-field";

const AUTOMATIC = " automatic";
const LINE_LABELS = { solid: "Solid", dashed: "Dashed", dotted: "Dotted" };

export function CollectionStyleForm({ collection }: { collection: string }): ReactNode {
  const [style, changeStyle] = useGraphStyle();
  const { color, icon, caption, size, line = "solid" } = useDrawing().styleOf(collection);
  const isEdge = useDatabase().collections.some(({ name, type }) => name === collection && type === "edge");
  const attributes = new Set([
    ...useKnownAttributes([collection]).map(({ name }) => name),
    "_key",
    "_id",
    ...(caption ? [caption] : []),
  ]);
  const own = style.collections.find((entry) => entry.collection === collection);
  const others = style.collections.filter((entry) => entry !== own);
  const change = (changes: Partial<CollectionStyle>): void =>
    changeStyle({ collections: [...others, { ...own, ...changes, collection }] });
  return (
    <div className="flex flex-col gap-3">
      <Field label="Caption">
        <Select
          value={caption ?? AUTOMATIC}
          onChange={({ target }) =>
            change({ caption: target.value === AUTOMATIC ? undefined : target.value })
          }
        >
          <option value={AUTOMATIC}>Automatic</option>
          <option value="">None</option>
          <Options of={[...attributes]} />
        </Select>
      </Field>
      <ColorPicker value={color} onChange={(next) => change({ color: next })} />
      {isEdge ? (
        <Segmented
          label="Line"
          options={LINE_STYLES.map((value) => ({ value, label: LINE_LABELS[value] }))}
          value={line}
          onChange={(next) => change({ line: next })}
        />
      ) : (
        <div role="group" aria-label="Icon" className="flex flex-wrap gap-0.5">
          {ICON_NAMES.filter((name) => name !== "arrow").map((name) => (
            <button
              key={name}
              type="button"
              aria-label={name}
              aria-pressed={name === icon}
              onClick={() => change({ icon: name })}
              className="rounded-full p-px opacity-60 ring-ink hover:opacity-100 aria-pressed:opacity-100 aria-pressed:ring-2"
            >
              <LookIcon color={color} icon={name} className="size-5" />
            </button>
          ))}
        </div>
      )}
      <SizeField label={isEdge ? "Width" : "Size"} value={size} onChange={(next) => change({ size: next })} />
      {own && (
        <Button size="sm" className="self-start" onClick={() => changeStyle({ collections: others })}>
          Back to the usual look
        </Button>
      )}
    </div>
  );
}
