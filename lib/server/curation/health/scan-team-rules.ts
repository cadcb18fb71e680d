import { MAX_EXAMPLES, type HealthFinding } from "@/lib/domain/curation/health-report";
import { splitId } from "@/lib/domain/changes/document";
import { ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import { FailureError } from "@/lib/domain/failure/failure";
import { MAX_SECONDS } from "@/lib/domain/patterns/answer";
import { describePattern } from "@/lib/domain/patterns/describe-pattern";
import { forFirstVertices } from "@/lib/domain/patterns/edit-pattern";
import type { Pattern } from "@/lib/domain/patterns/pattern";
import type { Connection } from "@/lib/server/arango/connection";
import { findMatches } from "@/lib/server/patterns/find-matches";
import { listTeamPatterns } from "@/lib/server/patterns/team-patterns";

interface Checked {
  findings: HealthFinding[];
  unchecked: string[];
}

async function checkRule(
  db: Connection,
  graph: string,
  rule: string,
  pattern: Pattern,
  signal?: AbortSignal,
): Promise<Checked> {
  const search = { graph, pattern: forFirstVertices(pattern), limit: MAX_EXAMPLES, seconds: MAX_SECONDS };
  const { found, shown, cut, closed } = await findMatches(db, search, { signal });
  const finding: HealthFinding = {
    kind: "teamRules",
    rule,
    collection: pattern.nodes[0]!.collections.join(" or "),
    count: found[0]!.vertices,
    cause: `The rule looks for ${describePattern(pattern)}.`,
    examples: (shown.kind === "vertices" ? shown.rows : []).map(({ id, caption }) => ({
      id,
      caption: caption ?? splitId(id).key,
      start: id,
    })),
    repairs: [],
  };
  const reasons = [
    cut && `It ran out of ${cut}, so more vertices may break it.`,
    closed.length > 0 && `Its hops could not pass through ${closed.join(", ")}.`,
  ];
  return {
    findings: finding.count > 0 ? [finding] : [],
    unchecked: reasons.filter((one) => typeof one === "string"),
  };
}

/** Looks for each pattern that the team has saved as a health rule of this graph. */
export async function scanTeamRules(
  db: Connection,
  graph: string,
  signal: AbortSignal | undefined,
  onRule: (name: string) => void,
): Promise<Checked & { rules: number; isClosed?: boolean }> {
  const all: Checked = { findings: [], unchecked: [] };
  let rules;
  try {
    rules = (await listTeamPatterns(db)).filter((saved) => saved.isHealthRule && saved.graph === graph);
  } catch (error) {
    if (!isDatabaseError(error, ERROR.collectionNotFound, ERROR.forbidden)) throw error;
    return { ...all, rules: 0, isClosed: error.errorNum === ERROR.forbidden };
  }
  const skipped = (reason: string): Checked => ({ findings: [], unchecked: [reason] });
  for (const { name, pattern } of rules) {
    onRule(name);
    const { findings, unchecked } = pattern
      ? await checkRule(db, graph, name, pattern, signal).catch((error: unknown) => {
          if (!(error instanceof FailureError) || signal?.aborted) throw error;
          return skipped(error.message);
        })
      : skipped("It is damaged, or was saved by a newer Edgewise.");
    all.findings.push(...findings);
    all.unchecked.push(...unchecked.map((reason) => `The team's rule “${name}”. ${reason}`));
  }
  return { ...all, rules: rules.length };
}
