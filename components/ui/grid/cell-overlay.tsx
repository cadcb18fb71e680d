import { useLayoutEffect, useRef, type ReactNode } from "react";

interface CellOverlayProps {
  gridId: string;
  cellId: string;
  children: ReactNode;
}

/** Lies over a cell but outside the grid, so that what is typed in it outlives a reload that moves or drops the row. */
export function CellOverlay({ gridId, cellId, children }: CellOverlayProps): ReactNode {
  const overlay = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [own, frame] = [overlay.current, document.getElementById(gridId)];
    if (!own || !frame) return;
    function place(): void {
      const cell = document.getElementById(cellId)?.getBoundingClientRect();
      if (!cell) return;
      const { left, top } = frame!.getBoundingClientRect();
      const within = (offset: number, room: number): string => `${Math.max(0, Math.min(offset, room))}px`;
      own!.style.minWidth = `${cell.width}px`;
      own!.style.left = within(cell.left - left, frame!.clientWidth - own!.offsetWidth);
      own!.style.top = within(cell.top - top, frame!.clientHeight - own!.offsetHeight);
    }
    place();
    frame.addEventListener("scroll", place);
    return () => frame.removeEventListener("scroll", place);
  });
  return (
    <div ref={overlay} className="pointer-events-none absolute z-10 w-max max-w-[min(100%,36rem)]">
      {children}
    </div>
  );
}
