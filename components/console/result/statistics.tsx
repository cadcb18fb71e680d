import { Info } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton, Popover } from "@/components/ui";
import { formatSeconds } from "@/lib/domain/console/outcome";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { formatBytes, formatNumber } from "@/lib/domain/text/format";

const FIGURES: [name: string, label: string, format: (value: number) => string][] = [
  ["executionTime", "Time on the server", formatSeconds],
  ["peakMemoryUsage", "Peak memory", formatBytes],
  ["scannedFull", "Read by full scan", formatNumber],
  ["scannedIndex", "Read by index", formatNumber],
  ["filtered", "Filtered out", formatNumber],
  ["writesExecuted", "Documents written", formatNumber],
  ["writesIgnored", "Writes ignored", formatNumber],
];

export function Statistics({ statistics }: { statistics: JsonObject | undefined }): ReactNode {
  const trigger = <IconButton label="Statistics" icon={<Info />} />;
  return (
    <Popover label="Statistics" align="end" trigger={trigger}>
      {statistics ? (
        <dl className="flex flex-col gap-1">
          {FIGURES.filter(([name]) => name in statistics).map(([name, label, format]) => (
            <div key={name} className="flex justify-between gap-4">
              <dt className="text-muted">{label}</dt>
              <dd className="font-medium tabular-nums">{format(Number(statistics[name]))}</dd>
            </div>
          ))}
        </dl>
      ) : (
        <p className="text-muted">
          This large result is streamed. Its statistics and warnings come with its last row.
        </p>
      )}
    </Popover>
  );
}
