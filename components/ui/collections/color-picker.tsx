import type { ReactNode } from "react";
import { PALETTE } from "@/lib/domain/graph/style/collection-look";

const NAMES = [
  "Blue",
  "Green",
  "Orange",
  "Purple",
  "Rose",
  "Teal",
  "Gold",
  "Indigo",
  "Olive",
  "Pink",
  "Brown",
  "Slate",
];

export function ColorPicker({
  value,
  onChange,
}: {
  value: string;
  onChange: (color: string) => void;
}): ReactNode {
  return (
    <div role="group" aria-label="Colour" className="flex flex-wrap items-center gap-1">
      {PALETTE.map((color, index) => (
        <button
          key={color}
          type="button"
          aria-label={NAMES[index]}
          aria-pressed={color === value}
          onClick={() => onChange(color)}
          style={{ background: color }}
          className="size-4 rounded-full ring-ink ring-offset-1 ring-offset-surface aria-pressed:ring-2"
        />
      ))}
      <input
        type="color"
        aria-label="Another colour"
        value={value}
        onChange={({ target }) => onChange(target.value)}
        className="h-5 w-5 cursor-pointer"
      />
    </div>
  );
}
