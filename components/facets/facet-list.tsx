import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { z } from "zod";
import { Input, Spinner } from "@/components/ui";
import { useDatabase, useStored } from "@/components/ui/client";
import { AttributeCoverage } from "@/components/ui/filter/attribute-coverage";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { pathLabel, sameValue } from "@/lib/domain/changes/edits";
import { listAttributes, type ListedAttribute } from "@/lib/domain/facets/attribute-list";
import { isAbout } from "@/lib/domain/facets/facet-filter";
import { parsePath } from "@/lib/domain/filter/parse-path";
import type { Filtering } from "./facet-view";

interface FacetListProps extends Filtering {
  collection: string;
  /** The facet of an attribute that has been unfolded. */
  children: (path: string[]) => ReactNode;
}

const pathsSchema = z.array(z.array(z.string()).min(1));

/** Every attribute of a collection, each of which unfolds into its facet. This browser remembers which are open. */
export function FacetList({ collection, filter, onChange, children }: FacetListProps): ReactNode {
  const { attributes, isScanning } = useAttributes([collection]);
  const isEdge = useDatabase().collections.some(({ name, type }) => name === collection && type === "edge");
  const [open, setOpen] = useStored(`facets ${collection}`, 1, pathsSchema, []);
  const [search, setSearch] = useState("");

  const named = [
    ...(isEdge ? END_ATTRIBUTES.map((name) => [name]) : []),
    ...filter.map(({ path }) => path),
    ...open,
  ];
  const unlisted = (path: string[]): ListedAttribute => ({
    name: pathLabel(path),
    path,
    type: "text",
    count: 0,
  });
  const matching = listAttributes([
    ...attributes,
    ...named.filter(({ length }) => length > 0).map(unlisted),
  ]).filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  // An attribute that no list has can still be counted by its name.
  const shown = matching.length === 0 && search !== "" ? [unlisted(parsePath(search))] : matching;

  return (
    <div className="flex flex-col">
      <div className="flex flex-col gap-2 p-3">
        <Input
          type="search"
          aria-label="Find an attribute"
          placeholder="Find an attribute"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <AttributeCoverage collections={[collection]} />
      </div>
      {shown.map(({ name, path }) => {
        const others = open.filter((other) => !sameValue(other, path));
        const isOpen = others.length < open.length;
        const unrelated = filter.filter((condition) => !isAbout(condition, path));
        return (
          <section key={pathLabel(path)} aria-label={`Facet ${name}`} className="border-t">
            <div className="flex items-center hover:bg-subtle">
              <button
                type="button"
                aria-expanded={isOpen}
                onClick={() => setOpen(isOpen ? others : [...open, path])}
                className="flex h-8 min-w-0 flex-1 items-center gap-1.5 px-2.5 -outline-offset-2 aria-expanded:font-medium"
              >
                <ChevronRight aria-hidden className={`text-muted ${isOpen ? "rotate-90" : ""}`} />
                <span className="truncate">{name}</span>
              </button>
              {unrelated.length < filter.length && (
                <button
                  type="button"
                  aria-label={`Clear the filter on ${name}`}
                  className="link mr-3 text-xs"
                  onClick={() => onChange(unrelated)}
                >
                  Clear
                </button>
              )}
            </div>
            {isOpen && <div className="px-1.5 pt-1 pb-3">{children(path)}</div>}
          </section>
        );
      })}
      {(isScanning || shown.length === 0) && (
        <p className="flex items-center gap-2 border-t p-3 text-xs text-muted">
          {isScanning && <Spinner />}
          {isScanning ? "Looking for rare attributes…" : "These documents have no attributes to count."}
        </p>
      )}
    </div>
  );
}
