import { Compass, House, type LucideIcon, PencilRuler } from "lucide-react";
import { databaseAddress } from "@/lib/session/addresses";

export interface Destination {
  /** The address, after that of the database or graph. */
  segment: string;
  label: string;
  Icon: LucideIcon;
}

export const GRAPH_PAGES: Destination[] = [
  { segment: "explore", label: "Explore", Icon: Compass },
  { segment: "model", label: "Model", Icon: PencilRuler },
];

export const DATABASE_PAGES: Destination[] = [{ segment: "", label: "Home", Icon: House }];

export function pageAddress(database: string, { segment }: Destination): string {
  return segment ? databaseAddress(database, segment) : databaseAddress(database);
}
