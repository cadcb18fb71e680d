import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, Checkbox } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { attributeOf } from "@/lib/domain/transfer/wizard/edit-target";
import type { TargetProps } from "./column-table";

/** The choices that most imports leave alone. */
export function TargetOptions({ target, columns, onChange }: TargetProps): ReactNode {
  const { collections } = useDatabase();
  const { collection, matchOn = [] } = target;
  const attributes = [
    ...new Set([...columns.flatMap(({ name }) => attributeOf(target, name)?.attribute || []), ...matchOn]),
  ];
  const option = (
    name: "escapeKeys" | "keysAreNames" | "keyFromEnds" | "rejectDangling" | "createIndex" | "emptyFirst",
    label: string,
    hint: string,
  ): ReactNode => (
    <Checkbox
      label={label}
      hint={hint}
      checked={target[name] ?? false}
      onChange={(event) => onChange({ ...target, [name]: event.target.checked })}
    />
  );
  return (
    <details className="group col-span-4">
      <summary className="flex w-fit items-center gap-1.5 rounded text-xs font-medium text-muted hover:text-ink">
        <ChevronRight aria-hidden className="group-open:rotate-90" />
        More options
        {matchOn.length > 0 && <Badge tone="accent">Duplicates by {matchOn.join(", ")}</Badge>}
        {target.emptyFirst && <Badge tone="danger">Emptied first</Badge>}
      </summary>
      <div className="mt-3 grid grid-cols-2 gap-6">
        <div className="flex flex-col gap-2">
          {option(
            "keysAreNames",
            "Keys and ends are names",
            "Any text gets a legal key of its own, and a vertex keeps the text as its name.",
          )}
          {option(
            "escapeKeys",
            "Make legal keys of any text",
            "“São Paulo” becomes S%C3%A3o%20Paulo, and the text is not kept.",
          )}
          {target.type === "edge" &&
            option(
              "keyFromEnds",
              "Key each edge by its ends",
              "A pair of vertices that comes again is then a duplicate.",
            )}
          {target.type !== "document" &&
            option(
              "rejectDangling",
              "Reject edges with a missing end",
              "Otherwise they are stored, as ArangoDB allows.",
            )}
          {(target.emptyFirst || collections.some(({ name }) => name === collection)) &&
            option(
              "emptyFirst",
              "Empty the collection first",
              "Its indexes stay. You confirm this, and it happens only if the whole file can be read.",
            )}
        </div>
        {collection !== null && (
          <fieldset className="flex min-w-0 flex-col gap-2">
            <legend className="mb-1 text-xs font-medium">
              Find duplicates by attributes, in place of the key
            </legend>
            <div className="flex max-h-24 flex-wrap gap-x-4 gap-y-1 overflow-y-auto p-0.5">
              {attributes.map((name) => (
                <Checkbox
                  key={name}
                  label={name}
                  checked={matchOn.includes(name)}
                  onChange={({ target: { checked } }) =>
                    onChange({
                      ...target,
                      matchOn: checked ? [...matchOn, name] : matchOn.filter((other) => other !== name),
                    })
                  }
                />
              ))}
            </div>
            {matchOn.length > 0 &&
              option(
                "createIndex",
                "Give them a unique index, unless they have one",
                "It makes matching fast, and safe while others write.",
              )}
          </fieldset>
        )}
      </div>
    </details>
  );
}
