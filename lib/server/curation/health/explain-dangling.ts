import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { allowedAt } from "@/lib/domain/changes/definitions";
import { END_ATTRIBUTES, splitId } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import type { End, Ends, HealthFinding } from "@/lib/domain/curation/health-report";
import type { Repair } from "@/lib/domain/curation/repair";
import type { Prefixes } from "./edge-problems";
import type { Group } from "./tally";
import type { VertexFinder } from "./vertex-finder";

export type DanglingEdge = Ends & { _id: string; missing: string[] };

const PLACEHOLDER = /^(null|undefined|none|nil|nan|n\.?a\.?|\\N|-)?$/i;

function stemOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replace(/ies$/, "y")
    .replace(/e?s$|e$/, "");
}

/** The allowed collection that holds most of the sampled keys; among equals, the one with a like name. */
async function guessCollection(
  finder: VertexFinder,
  allowed: string[],
  wrong: string,
  keys: string[],
): Promise<string | undefined> {
  let best: { name: string; score: number } | undefined;
  for (const name of allowed) {
    const missing = await finder.missingAmong(keys.map((key) => `${name}/${key}`));
    const found = keys.filter((key) => !missing.has(`${name}/${key}`)).length / keys.length;
    // Numbered keys occur in many collections, so a like name outweighs a small lead.
    const score = found + (stemOf(name) === stemOf(wrong) ? 0.5 : 0);
    if (score > (best?.score ?? 0.25)) best = { name, score };
  }
  return best?.name;
}

async function explainPrefix(finder: VertexFinder, end: End, wrong: string, right?: string): Promise<string> {
  const why = (await finder.stateOf(wrong)) === "absent" ? "is not a collection" : "is not allowed there";
  return `${end} starts with “${wrong}/”, which ${why}${right ? `: “${right}/” was probably meant` : ""}.`;
}

function explainKeys(sample: DanglingEdge[]): string {
  const keys = sample.flatMap(({ missing }) => missing.map((id) => splitId(id).key));
  const empty = keys.filter((key) => PLACEHOLDER.test(key));
  if (empty.length * 2 > keys.length)
    return `Most of these end in “${empty[0]}”: an empty value was probably written as a key.`;
  const illegal = keys.filter((key) => keyProblem(key));
  return illegal.length * 2 > keys.length
    ? `“${illegal[0]}” cannot be a key, so another column or attribute was probably meant.`
    : "The vertices were probably never imported, or deleted by a client that leaves edges behind.";
}

export async function explainDangling(
  finder: VertexFinder,
  definition: EdgeDefinition,
  { trait: scope, sample }: Group<Prefixes, DanglingEdge>,
): Promise<Pick<HealthFinding, "cause" | "repairs">> {
  const among = { collection: definition.collection, scope };
  const general: Repair[] = [
    { kind: "delete-dangling", ...among },
    { kind: "repoint", ...among, target: "" },
  ];
  if (!scope)
    return {
      cause: "These have many further prefixes. The repairs cover every dangling edge here.",
      repairs: general,
    };
  const causes: string[] = [];
  const prefixes: Prefixes = {};
  let guessed = false;
  for (const end of END_ATTRIBUTES) {
    const [wrong, allowed] = [scope[end], allowedAt(definition, end)];
    if (wrong === undefined) continue;
    const right = await guessCollection(
      finder,
      allowed,
      wrong,
      sample.map((edge) => splitId(edge[end]).key),
    );
    causes.push(await explainPrefix(finder, end, wrong, right));
    prefixes[end] = right ?? allowed[0];
    guessed ||= right !== undefined;
  }
  if (causes.length === 0)
    return {
      cause: explainKeys(sample),
      repairs: [...general, { kind: "create-vertices", ...among, attributes: {} }],
    };
  const replace: Repair = { kind: "replace-prefix", ...among, scope, prefixes };
  return { cause: causes.join(" "), repairs: guessed ? [replace, ...general] : [...general, replace] };
}
