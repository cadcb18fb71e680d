import { Compass, House, type LucideIcon, PencilRuler, SquareTerminal } from "lucide-react";
import type { DatabaseOutline } from "@/lib/catalogue/outline";
import { databaseAddress } from "@/lib/session/addresses";

export interface Destination {
  /** The address, after that of the database or graph. */
  segment: string;
  label: string;
  Icon: LucideIcon;
  /** Listed only for those who manage users and databases. */
  administration?: boolean;
}

export const GRAPH_PAGES: Destination[] = [
  { segment: "explore", label: "Explore", Icon: Compass },
  { segment: "model", label: "Model", Icon: PencilRuler },
];

const DATABASE_PAGES: Destination[] = [
  { segment: "", label: "Home", Icon: House },
  { segment: "query", label: "Query", Icon: SquareTerminal },
];

export function pageAddress(database: string, { segment }: Destination): string {
  return segment ? databaseAddress(database, segment) : databaseAddress(database);
}

export function databasePagesFor({ isAdministrator }: DatabaseOutline): Destination[] {
  return DATABASE_PAGES.filter(({ administration }) => isAdministrator || !administration);
}
