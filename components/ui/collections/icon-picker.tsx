import type { ReactNode } from "react";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { ICON_NAMES, type IconName } from "@/lib/domain/graph/style/icons";
import { LookIcon } from "./collection-icon";

export function IconPicker({
  color,
  icon,
  onChange,
}: CollectionLook & { onChange: (icon: IconName) => void }): ReactNode {
  return (
    <div role="group" aria-label="Icon" className="flex flex-wrap gap-0.5">
      {ICON_NAMES.filter((name) => name !== "arrow").map((name) => (
        <button
          key={name}
          type="button"
          aria-label={name}
          aria-pressed={name === icon}
          onClick={() => onChange(name)}
          className="rounded-full p-px opacity-60 ring-ink hover:opacity-100 aria-pressed:opacity-100 aria-pressed:ring-2"
        >
          <LookIcon color={color} icon={name} className="size-5" />
        </button>
      ))}
    </div>
  );
}
