import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import {
  effectiveLevel,
  grantAt,
  WILDCARD,
  type Grant,
  type GrantChange,
  type Place,
} from "@/lib/domain/admin/grants";
import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import { levelName, placeName, sourceName } from "./wording";

export const LEVEL_COLUMNS: { level: AccessLevel | undefined; title: string }[] = [
  { level: undefined, title: "Not set" },
  { level: "none", title: "No access" },
  { level: "ro", title: "Read" },
  { level: "rw", title: "Write" },
];

const TONES = { none: "neutral", ro: "accent", rw: "success" } as const;

interface RightsRowProps {
  place: Place;
  grants: Grant[];
  onChange: (change: GrantChange) => void;
  heading: ReactNode;
  preset?: ReactNode;
}

export function RightsRow({ place, grants, onChange, heading, preset }: RightsRowProps): ReactNode {
  const set = grantAt(grants, place)?.level;
  const effective = effectiveLevel(grants, place);
  const name = placeName(place);
  return (
    <tr aria-label={name} className={place.collection === undefined ? undefined : "bg-canvas"}>
      <th scope="row" className="h-10 py-0">
        {heading}
      </th>
      {LEVEL_COLUMNS.map(({ level, title }) => (
        <td key={title} className="p-0">
          {/* On a wildcard, "no access" lowers nothing, and the server reports it like no grant. */}
          {!(level === "none" && place.database === WILDCARD) && (
            <label className="grid h-10 cursor-pointer place-items-center">
              <input
                type="radio"
                name={JSON.stringify(place)}
                aria-label={`${name}: ${level ? levelName(level, place) : title}`}
                checked={set === level}
                onChange={() => onChange({ ...place, level })}
                className="size-3.5 cursor-pointer accent-accent"
              />
            </label>
          )}
        </td>
      ))}
      <td className="py-1">
        <div className="flex flex-wrap items-center gap-x-2">
          <Badge tone={TONES[effective.level]}>{levelName(effective.level, place)}</Badge>
          <span className="text-xs text-muted wrap-anywhere">{sourceName(effective, place)}</span>
        </div>
      </td>
      <td className="py-0 pl-0 text-right">{preset}</td>
    </tr>
  );
}
