import clsx from "clsx";
import type { ReactNode } from "react";
import type { Json } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { SpacedText } from "./spaced-text";

const AMBIGUOUS = /^(|null|true|false|not set|-?\d+(\.\d+)?|\[.*\]|\{.*\})$|^\s|\s$/s;

/** How many characters `ValueText` shows, with its quotes. */
export function shownLength(value: Json): number {
  const text = previewOf(value);
  return text.length + (typeof value === "string" && AMBIGUOUS.test(text) ? 2 : 0);
}

/** A value on view. Text that could be taken for something else, such as "", "007" or "null", is quoted. */
export function ValueText({ value, length }: { value: Json | undefined; length?: number }): ReactNode {
  if (value === undefined) return <span className="text-muted italic">not set</span>;
  const text = previewOf(value, length);
  if (typeof value === "string") {
    const quote = AMBIGUOUS.test(text) && <span className="text-muted">&quot;</span>;
    return (
      <span>
        {quote}
        <SpacedText text={text} />
        {quote}
      </span>
    );
  }
  return (
    <span
      className={clsx(
        typeof value === "object" ? "font-mono text-xs" : "tabular-nums",
        value === null && "text-muted",
      )}
    >
      {text}
    </span>
  );
}
