import { ChartScatter, Globe, Network, Radar, Share2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Menu, MenuItem } from "@/components/ui";
import { layOut } from "./state/arrange";
import { useExplorer } from "./state/explorer-context";

export function LayoutMenu(): ReactNode {
  const explorer = useExplorer();
  return (
    <Menu
      align="end"
      trigger={
        <Button variant="ghost" icon={<Network />}>
          Layout
        </Button>
      }
    >
      <MenuItem icon={<Share2 />} onSelect={() => layOut(explorer, "force")}>
        Force
      </MenuItem>
      <MenuItem icon={<Network />} onSelect={() => layOut(explorer, "hierarchical")}>
        Hierarchical
      </MenuItem>
      <MenuItem icon={<Radar />} onSelect={() => layOut(explorer, "radial")}>
        Radial
      </MenuItem>
      <MenuItem
        icon={<ChartScatter />}
        onSelect={() => explorer.set({ dialog: { kind: "attribute-layout" } })}
      >
        By attribute…
      </MenuItem>
      <MenuItem icon={<Globe />} onSelect={() => explorer.set({ dialog: { kind: "map" } })}>
        On the map…
      </MenuItem>
    </Menu>
  );
}
