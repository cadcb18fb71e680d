import { Download } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Button, Menu, MenuItem, MenuLabel } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS, type ExportSource } from "@/lib/domain/transfer/export-request";
import { startDownload } from "./start-download";

interface ExportMenuProps extends Pick<
  ComponentProps<typeof Button>,
  "size" | "variant" | "disabledReason" | "aria-label"
> {
  /** As a function, where it is costly to work out. */
  source: ExportSource | (() => ExportSource);
  /** Says what will be exported, such as "All 312 matching documents". */
  heading?: string;
  /** Further menu items. */
  children?: ReactNode;
}

/** A button that offers each format. The export is streamed from the database, whatever is on screen. */
export function ExportMenu({ source, heading, children, ...look }: ExportMenuProps): ReactNode {
  const { database } = useDatabase();
  const button = (
    <Button icon={<Download />} {...look}>
      Export
    </Button>
  );
  if (look.disabledReason) return button;
  return (
    <Menu trigger={button} align="end">
      {heading && <MenuLabel>{heading}</MenuLabel>}
      {EXPORT_FORMAT_NAMES.map((format) => (
        <MenuItem
          key={format}
          shortcut={`.${format}`}
          onSelect={() =>
            startDownload(database, { source: typeof source === "function" ? source() : source, format })
          }
        >
          {EXPORT_FORMATS[format].label}
        </MenuItem>
      ))}
      {children}
    </Menu>
  );
}
