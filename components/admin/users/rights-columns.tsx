import type { ReactNode } from "react";
import { Badge, type Column } from "@/components/ui";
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

const LEVELS: { level: AccessLevel | undefined; title: string }[] = [
  { level: undefined, title: "Not set" },
  { level: "none", title: "No access" },
  { level: "ro", title: "Read" },
  { level: "rw", title: "Write" },
];

const TONES = { none: "neutral", ro: "accent", rw: "success" } as const;

export interface RightsRow {
  place: Place;
  heading: ReactNode;
  preset?: ReactNode;
}

export function rightsColumns(grants: Grant[], onChange: (change: GrantChange) => void): Column<RightsRow>[] {
  const levels = LEVELS.map(({ level, title }): Column<RightsRow> => ({
    heading: title,
    headingClassName: "w-16 px-1",
    align: "center",
    className: "p-0",
    cell: ({ place }) =>
      // On a wildcard, "no access" lowers nothing, and the server reports it like no grant.
      !(level === "none" && place.database === WILDCARD) && (
        <label className="grid h-10 cursor-pointer place-items-center">
          <input
            type="radio"
            name={JSON.stringify(place)}
            aria-label={`${placeName(place)}: ${level ? levelName(level, place) : title}`}
            checked={grantAt(grants, place)?.level === level}
            onChange={() => onChange({ ...place, level })}
            className="size-3.5 cursor-pointer accent-accent"
          />
        </label>
      ),
  }));
  function inEffect({ place }: RightsRow): ReactNode {
    const effective = effectiveLevel(grants, place);
    return (
      <div className="flex flex-wrap items-center gap-x-2">
        <Badge tone={TONES[effective.level]}>{levelName(effective.level, place)}</Badge>
        <span className="text-xs text-muted wrap-anywhere">{sourceName(effective, place)}</span>
      </div>
    );
  }
  return [
    {
      heading: "Database and collection",
      rowHeader: true,
      className: "h-10 py-0",
      cell: (row) => row.heading,
    },
    ...levels,
    { heading: "In effect", headingClassName: "w-[26%]", className: "py-1", cell: inEffect },
    { heading: "Preset", align: "right", className: "py-0 pl-0", cell: (row) => row.preset },
  ];
}
