import { Fragment, type ReactNode } from "react";
import { formatMeasure } from "@/lib/domain/graph/measures/measure-names";
import { countOf } from "@/lib/domain/text/format";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { nameOf } from "./drawn-label";

/** The paths that were found, one for each route. Choosing one makes it stand out. */
export function PathList(): ReactNode {
  const explorer = useExplorer();
  const { graph, found } = useExplorerState((state) => state.scene);
  const chosen = useExplorerState((state) => state.chosenPath);
  if (!found.paths?.length) return null;
  // What tells the routes apart stands out.
  const shared = found.paths[0]!.vertices.filter((id) =>
    found.paths?.every(({ vertices }) => vertices.includes(id)),
  );
  const total = found.paths.reduce((sum, { count = 1 }) => sum + count, 0);
  return (
    <section className="border-t p-3">
      <h3 className="section-title mb-1">
        {total > found.paths.length
          ? `${countOf(found.paths.length, "route")}, ${countOf(total, "path")}`
          : countOf(total, "path")}
        {found.cut && ", and there may be more"}
      </h3>
      <ol aria-label="Paths" className="-mx-1.5 max-h-72 overflow-y-auto">
        {found.paths.map(({ vertices, edges, weight, count = 1 }, index) => (
          <li key={index}>
            <button
              type="button"
              aria-pressed={index === chosen}
              onClick={() => explorer.set({ chosenPath: index === chosen ? undefined : index })}
              className="w-full rounded-md px-1.5 py-1 text-left -outline-offset-2 hover:bg-subtle aria-pressed:bg-accent-soft"
            >
              <span className="block text-xs font-medium">
                {countOf(edges.length, "edge")}
                {weight !== undefined && ` · weight ${formatMeasure(weight)}`}
                {count > 1 && (
                  <span className="font-normal text-muted">
                    {` · ${weight === undefined ? "" : "the lightest of "}${countOf(count, "path")} by parallel edges`}
                  </span>
                )}
              </span>
              <span className="block text-xs wrap-anywhere text-muted">
                {vertices.map((id, place) => (
                  <Fragment key={id}>
                    {place > 0 && " › "}
                    <span className={shared.includes(id) ? undefined : "font-medium text-ink"}>
                      {nameOf(graph, id)}
                    </span>
                  </Fragment>
                ))}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
