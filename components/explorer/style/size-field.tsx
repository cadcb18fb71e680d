import type { ReactNode } from "react";

export function SizeField({
  label,
  value = 1,
  onChange,
}: {
  label: string;
  value?: number;
  onChange: (size: number) => void;
}): ReactNode {
  return (
    <label className="flex items-center gap-3 text-xs font-medium">
      {label}
      <input
        type="range"
        min={0.5}
        max={2}
        step={0.25}
        value={value}
        onChange={({ target }) => onChange(Number(target.value))}
        className="min-w-0 flex-1 accent-accent"
      />
    </label>
  );
}
