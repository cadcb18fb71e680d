import clsx from "clsx";
import type { ReactNode } from "react";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { Drag } from "./use-pointer";

/** The knob at the side of `source`, and during a drag the line from it to the pointer. */
export function ConnectHandle({
  source,
  at,
  drag,
}: {
  source: string | undefined;
  at: Point;
  drag: Drag | undefined;
}): ReactNode {
  return (
    <>
      {" "}
      {drag && (
        <path
          d={`M${at.x} ${at.y}L${drag.at.x} ${drag.at.y}`}
          strokeWidth={2}
          strokeDasharray="5 4"
          className="pointer-events-none stroke-accent-ink"
        />
      )}
      <g
        data-handle
        data-node={source}
        transform={`translate(${at.x} ${at.y})`}
        className={clsx("cursor-crosshair!", drag && "pointer-events-none")}
      >
        <title>Drag to connect</title>
        <circle r={12} fill="transparent" />
        <circle r={8} className="fill-accent" />
        <path d="M-4 0h8M0-4v8" stroke="#fff" strokeWidth={1.75} strokeLinecap="round" />
      </g>
    </>
  );
}
