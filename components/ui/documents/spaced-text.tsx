import clsx from "clsx";
import type { ReactNode } from "react";

/** All spacing but one plain space between two words. Joiners are left out, as emoji and some scripts need them. */
const UNSEEN = /(\r\n|[^\S ]|[\u00ad\u200b\u2060]|(?<=^|\s) | (?=\s|$))/;

const MARKS: Record<string, [mark: string, name: string]> = {
  " ": ["·", "Space"],
  "\t": ["→", "Tab"],
  "\n": ["↵", "Line break"],
  "\r": ["↵", "Line break"],
  "\u00a0": ["°", "Non-breaking space"],
};

/** Text with its odd spacing marked. The marks are painted, so they are neither copied nor read aloud. */
export function SpacedText({ text }: { text: string }): ReactNode {
  return text.split(UNSEEN).map((part, at) => {
    if (at % 2 === 0) return part;
    const [mark, name] = MARKS[part[0]!] ?? ["°", "Invisible character"];
    return (
      <span
        key={at}
        title={name}
        data-mark={mark}
        className={clsx(
          "rounded-xs bg-warning-soft font-semibold text-warning-ink before:content-[attr(data-mark)_/_'']",
          mark !== "↵" &&
            "relative mx-px whitespace-pre [tab-size:0] before:absolute before:inset-x-0 before:text-center",
          mark === "→" ? "px-2" : "px-0.5",
        )}
      >
        {part}
      </span>
    );
  });
}
