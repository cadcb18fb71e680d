import {
  ArrowDownUp,
  ChartBarDecreasing,
  Combine,
  Compass,
  Database,
  Gauge,
  GitPullRequestArrow,
  HeartPulse,
  History,
  House,
  Inbox,
  PencilRuler,
  ScanSearch,
  Settings2,
  SquareTerminal,
  Users,
  type LucideIcon,
} from "lucide-react";
import type { DatabaseOutline } from "@/lib/domain/catalogue/outline";
import { databaseAddress } from "@/lib/domain/urls/addresses";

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
  { segment: "patterns", label: "Patterns", Icon: ScanSearch },
  { segment: "measures", label: "Measures", Icon: ChartBarDecreasing },
  { segment: "health", label: "Health", Icon: HeartPulse },
  { segment: "duplicates", label: "Duplicates", Icon: Combine },
  { segment: "history", label: "History", Icon: History },
  { segment: "settings", label: "Settings", Icon: Settings2 },
];

export const DATABASE_PAGES: Destination[] = [
  { segment: "", label: "Home", Icon: House },
  { segment: "query", label: "Query", Icon: SquareTerminal },
  { segment: "import", label: "Import and export", Icon: ArrowDownUp },
  { segment: "activity", label: "Activity", Icon: History },
  { segment: "proposals", label: "Proposals", Icon: GitPullRequestArrow },
  { segment: "inbox", label: "Inbox", Icon: Inbox },
];

export function pageAddress(database: string, { segment }: Destination): string {
  return segment ? databaseAddress(database, segment) : databaseAddress(database);
}

const SERVER_PAGES: Destination[] = [
  { segment: "monitoring", label: "Monitoring", Icon: Gauge },
  { segment: "users", label: "Users", Icon: Users, administration: true },
  { segment: "databases", label: "Databases", Icon: Database, administration: true },
];

export function serverPagesFor({ isAdministrator }: DatabaseOutline): Destination[] {
  return SERVER_PAGES.filter(({ administration }) => isAdministrator || !administration);
}
