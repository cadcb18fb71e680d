import { splitId } from "@/lib/domain/changes/document";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import type { PatternNode, Test } from "./pattern";

const NO_GRAPH = { graph: "", vertexCollections: [], edgeCollections: [], whole: false };

/**
 * Patterns join on the edge and primary indexes, and use no graph loop: that fails as a whole at one edge into a
 * collection that is missing or closed to the user.
 */
export class PatternWriter extends QueryWriter {
  constructor() {
    super(NO_GRAPH);
  }

  attribute(variable: string, path: string[]): string {
    const step = (name: string): string => this.bind("attribute", name);
    return path.reduce(
      (parent, name) => (name ? `${parent}.${step(name)}` : `${parent}[${step(name)}]`),
      variable,
    );
  }

  /** A FILTER for each test. */
  filters(variable: string, tests: Test[]): string[] {
    const firstList = tests.findIndex(({ condition }) => condition.is === "in");
    return tests.map(({ condition }, place) => {
      const test = this.all(variable, [{ ...condition, collection: undefined }]);
      // An index would build every combination of two lists.
      return `FILTER ${condition.is === "in" && place > firstList ? `NOOPT(${test})` : test}`;
    });
  }

  /** The loop over a node's vertices in one collection, among `ids` if they are given. */
  vertices(variable: string, collection: string, { chosen, where }: PatternNode, ids?: string[]): string[] {
    const lists = [ids, chosen?.map(({ id }) => id)].filter((list) => list !== undefined);
    const among = lists.map((list) => {
      const keys = list.map(splitId).flatMap((id) => (id.collection === collection ? id.key : []));
      return `FILTER ${variable}._key IN ${this.bind("keys", keys)}`;
    });
    return [
      `FOR ${variable} IN ${this.bind("@vertices", collection)}`,
      ...among,
      ...this.filters(variable, where),
    ];
  }
}
