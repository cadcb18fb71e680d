import type { ReactNode } from "react";
import { Button, Field, Options, Segmented, Select } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useDatabase } from "@/components/ui/client";
import { ColorPicker } from "@/components/ui/collections/color-picker";
import { IconPicker } from "@/components/ui/collections/icon-picker";
import { AttributeCoverage } from "@/components/ui/filter/attribute-coverage";
import { LINE_STYLES, type CollectionStyle } from "@/lib/domain/graph/style/graph-style";
import { useExplorerState } from "../state/explorer-context";
import { useKnownAttributes } from "../state/use-attributes";
import { useDrawing } from "../state/use-drawing";
import { useGraphStyle } from "../state/use-graph-style";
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
  const inView = useExplorerState(({ viewStyle }) => Boolean(viewStyle));
  const shares = useAnnotations().access === "write" && !inView;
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
      <AttributeCoverage collections={[collection]} />
      <ColorPicker value={color} onChange={(next) => change({ color: next })} />
      {isEdge ? (
        <Segmented
          label="Line"
          options={LINE_STYLES.map((value) => ({ value, label: LINE_LABELS[value] }))}
          value={line}
          onChange={(next) => change({ line: next })}
        />
      ) : (
        <IconPicker color={color} icon={icon} onChange={(next) => change({ icon: next })} />
      )}
      <SizeField label={isEdge ? "Width" : "Size"} value={size} onChange={(next) => change({ size: next })} />
      {shares && <p className="text-xs text-muted">Its colour and icon are the whole team’s.</p>}
      {own && (
        <Button size="sm" className="self-start" onClick={() => changeStyle({ collections: others })}>
          Back to the usual look
        </Button>
      )}
    </div>
  );
}
