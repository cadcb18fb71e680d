import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { z } from "zod";
import { Options, Select } from "@/components/ui";
import { useDatabase, useStored } from "@/components/ui/client";
import { byTypeAndName } from "@/lib/domain/catalogue/collections";
import { snippetsFor, type Snippet, type SnippetSubject } from "@/lib/domain/console/snippets";
import { useSamples } from "./use-samples";

const graphNameSchema = z.string();

/** Starter queries, fitted to a graph of the user's choice and to documents that it really has. */
export function SnippetList({ onOpen }: { onOpen: (snippet: Snippet) => void }): ReactNode {
  const { graphs, collections } = useDatabase();
  const sample = useSamples();
  const [graphName, setGraphName] = useStored("console graph", 1, graphNameSchema, "");
  const graph = graphs.find(({ name }) => name === graphName) ?? graphs[0];
  const definition = graph?.edgeDefinitions[0];
  const collection =
    definition?.from[0] ?? graph?.orphanCollections[0] ?? collections.toSorted(byTypeAndName)[0]?.name;
  const subject: SnippetSubject = {
    collection: collection ?? "collection",
    graph: graph && { name: graph.name, edgeCollection: definition?.collection },
  };
  const open = useMutation({
    async mutationFn(name: string) {
      const [example, exampleEdge] = await Promise.all(
        [collection, definition?.collection].map(async (from) =>
          from ? (await sample(from)).example : undefined,
        ),
      );
      const fitted = { ...subject, example, graph: subject.graph && { ...subject.graph, exampleEdge } };
      onOpen(snippetsFor(fitted).find((snippet) => snippet.name === name)!);
    },
  });
  const snippets = snippetsFor(subject);
  return (
    <div className="flex flex-col gap-3">
      {graphs.length > 1 && (
        <label className="flex items-center gap-2 px-2 text-muted">
          <span className="shrink-0">Snippets for the graph</span>
          <Select
            value={graph?.name}
            onChange={(event) => setGraphName(event.target.value)}
            className="w-auto max-w-56"
          >
            <Options of={graphs.map(({ name }) => name)} />
          </Select>
        </label>
      )}
      <div className="grid auto-cols-fr grid-flow-col gap-3">
        {[...new Set(snippets.map(({ group }) => group))].map((group) => (
          <section key={group} aria-label={`${group} snippets`} className="min-w-0">
            <h3 className="section-title px-2 pb-1">{group}</h3>
            {snippets
              .filter((snippet) => snippet.group === group)
              .map(({ name, summary }) => (
                <button
                  key={name}
                  type="button"
                  disabled={open.isPending}
                  onClick={() => open.mutate(name)}
                  className="block w-full rounded-md px-2 py-1 text-left hover:bg-subtle"
                >
                  <span className="block font-medium">{name}</span>
                  <span className="block truncate text-xs text-muted">{summary}</span>
                </button>
              ))}
          </section>
        ))}
      </div>
    </div>
  );
}
