import { useEffect, useRef, type ReactNode } from "react";
import { pageControls } from "./page-controls";

export interface PaletteCommand {
  label: string;
  icon?: ReactNode;
  /** Either an address to go to, or something to do. */
  href?: string;
  run?: () => void;
  /** Listed with the account's commands, and not with the page's. */
  ofAccount?: boolean;
}

const sources = new Set<{ current: PaletteCommand[] }>();

/** Offers commands in the palette, beside the page's buttons, for as long as the component is on screen. */
export function usePageCommands(commands: PaletteCommand[]): void {
  const source = useRef(commands);
  useEffect(() => {
    source.current = commands;
    sources.add(source);
    return () => void sources.delete(source);
  });
}

export function currentPageCommands(): PaletteCommand[] {
  const own = [...sources].flatMap((source) => source.current);
  return [...own, ...pageControls().filter(({ label }) => !own.some((command) => command.label === label))];
}
