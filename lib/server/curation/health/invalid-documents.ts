import { aql, type Query } from "@/lib/domain/aql/aql";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { pathLabel } from "@/lib/domain/changes/edits";
import { nameOf } from "@/lib/domain/changes/name-of";
import { schemaProblems, type SchemaProblem } from "@/lib/domain/changes/schema-problems";
import type { Example, HealthFinding } from "@/lib/domain/curation/health-report";
import { failsRule } from "@/lib/server/modeller/document-counter";
import { Tally } from "./tally";

const MAX_PROBLEMS = 5;
const IN_A_LIST = /^\d+$/;

/** The server decides what is invalid; the reasons are worked out here, as it gives none. */
export class InvalidDocuments {
  private readonly tally = new Tally<Example, SchemaProblem[]>();

  constructor(private readonly rules: CollectionRules) {}

  /** In a query about `doc`: the document if it fails, else null. */
  get expression(): Query {
    return this.rules.schema ? aql`(${failsRule(this.rules.schema.rule)} ? doc : null)` : aql`null`;
  }

  add(document: StoredDocument): void {
    const problems = schemaProblems(this.rules.schema?.rule ?? {}, document).map(({ path, message }) => ({
      path: path.map((name, depth) => (depth > 0 && IN_A_LIST.test(name) ? "*" : name)),
      message,
    }));
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    const example = {
      id: document._id,
      caption: nameOf(document),
      start: String(document._from ?? document._id),
    };
    this.tally.add(
      example,
      [...distinct.keys()]
        .sort()
        .slice(0, MAX_PROBLEMS)
        .map((key) => distinct.get(key)!),
    );
  }

  get findings(): HealthFinding[] {
    const { name: collection, schema } = this.rules;
    return this.tally.groups.map(({ trait: problems = [], count, sample }) => {
      const reasons = problems.map(({ path, message }) => `${pathLabel(path) || "The document"} ${message}.`);
      if (schema?.level === "none") reasons.push("The schema is turned off, so writes are not checked.");
      const absent = problems.filter(
        ({ path, message }) => message.startsWith("is required") && !path.includes("*"),
      );
      const values = absent.map(({ path }) => ({ path, value: null }));
      return {
        kind: "invalidDocuments",
        collection,
        count,
        cause: reasons.join(" ") || undefined,
        examples: sample,
        repairs: values.length > 0 ? [{ kind: "set-attribute", collection, values }] : [],
      };
    });
  }
}
