import { Database, LogOut, Plus, ScanSearch } from "lucide-react";
import { useTheme } from "next-themes";
import { useState } from "react";
import { useSavedPatterns } from "@/components/patterns/saved/use-saved-patterns";
import { currentPageCommands, type PaletteCommand } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import {
  DATABASE_PAGES,
  GRAPH_PAGES,
  pageAddress,
  serverPagesFor,
} from "@/components/ui/navigation/destinations";
import { byTypeAndName } from "@/lib/domain/catalogue/collections";
import { savedPatternAddress } from "@/lib/domain/patterns/saved-pattern";
import { collectionAddress, databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { signOut } from "../session/sign-out";
import { THEMES } from "./themes";

export function useCommandGroups(): Record<string, PaletteCommand[]> {
  const outline = useDatabase();
  const { database } = outline;
  const { setTheme } = useTheme();
  const [pageCommands] = useState(currentPageCommands);
  const patterns = useSavedPatterns();
  const newGraph = { label: "New graph", icon: <Plus />, href: databaseAddress(database, "new-graph") };
  return {
    "On this page": pageCommands.filter(({ ofAccount }) => !ofAccount),
    Graphs: [
      ...outline.graphs.flatMap(({ name }) =>
        GRAPH_PAGES.map(({ segment, label, Icon }) => ({
          label: `${name}: ${label}`,
          icon: <Icon />,
          href: graphAddress(database, name, segment),
        })),
      ),
      ...(outline.access === "rw" ? [newGraph] : []),
    ],
    "Saved patterns": patterns.map((pattern) => ({
      label: `${pattern.graph}: ${pattern.name}`,
      icon: <ScanSearch />,
      href: savedPatternAddress(database, pattern.graph, pattern),
    })),
    Collections: outline.collections.toSorted(byTypeAndName).map(({ name }) => ({
      label: name,
      icon: <CollectionIcon name={name} />,
      href: collectionAddress(database, name),
    })),
    Pages: [...DATABASE_PAGES, ...serverPagesFor(outline)].map((page) => ({
      label: page.label,
      icon: <page.Icon />,
      href: pageAddress(database, page),
    })),
    Databases: outline.databases
      .filter((name) => name !== database)
      .map((name) => ({ label: `Switch to ${name}`, icon: <Database />, href: databaseAddress(name) })),
    Account: [
      ...THEMES.map(({ value, label, Icon }) => ({
        label: `Appearance: ${label}`,
        icon: <Icon />,
        run: () => setTheme(value),
      })),
      ...pageCommands.filter(({ ofAccount }) => ofAccount),
      { label: "Sign out", icon: <LogOut />, run: signOut },
    ],
  };
}
