import { ChevronsUpDown, Database } from "lucide-react";
import type { ReactNode } from "react";
import { Menu, MenuItem, MenuLabel } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { Logo } from "./logo";

export function DatabaseSwitcher(): ReactNode {
  const { database, databases } = useDatabase();
  const trigger = (
    <button
      type="button"
      aria-label={`Database: ${database}`}
      className="m-2 flex h-8 items-center gap-2 rounded-md px-1.5 hover:bg-line/60"
    >
      <Logo size={22} />
      <span className="min-w-0 flex-1 truncate text-left font-semibold">{database}</span>
      <ChevronsUpDown className="text-muted" />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuLabel>Databases</MenuLabel>
      {databases.map((name) => (
        <MenuItem key={name} icon={<Database />} checked={name === database} href={databaseAddress(name)}>
          {name}
        </MenuItem>
      ))}
    </Menu>
  );
}
