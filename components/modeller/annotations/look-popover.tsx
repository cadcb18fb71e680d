import type { ReactNode } from "react";
import { Button, IconButton, Popover } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import { ColorPicker } from "@/components/ui/collections/color-picker";
import { IconPicker } from "@/components/ui/collections/icon-picker";
import type { CollectionModel } from "@/lib/domain/model/model";
import { useDraftLook } from "../draft/use-draft-look";
import { useCollectionAnnotation } from "./use-collection-annotation";

export function LookPopover({ collection }: { collection: CollectionModel }): ReactNode {
  const { access } = useAnnotations();
  const [chosen, edit] = useCollectionAnnotation(collection);
  const look = useDraftLook()(collection.name);
  const isEdge = collection.type === "edge";
  const label = isEdge ? "Colour" : "Colour and icon";
  return (
    <Popover
      label={label}
      className="flex w-76 flex-col gap-3 p-3"
      trigger={
        <IconButton
          label={label}
          icon={<LookIcon {...look} className="size-5!" />}
          className="-ml-0.5 border border-line-strong"
        />
      }
    >
      <ColorPicker value={look.color} onChange={(color) => void edit({ color })} />
      {!isEdge && <IconPicker {...look} onChange={(icon) => void edit({ icon })} />}
      <div className="flex min-h-6 items-center justify-between gap-2">
        <p className="text-xs text-muted">
          On every screen, {access === "write" ? "for the whole team" : "in this browser"}.
        </p>
        {(chosen.color ?? chosen.icon) && (
          <Button size="sm" onClick={() => void edit({ color: null, icon: null })}>
            Reset
          </Button>
        )}
      </div>
    </Popover>
  );
}
