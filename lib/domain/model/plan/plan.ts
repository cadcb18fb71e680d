import type { Failure } from "@/lib/domain/failure/failure";

export interface Effect {
  /** `destroys` needs a confirmation; `blocks` stops the whole plan. */
  tone: "info" | "warning" | "destroys" | "blocks";
  text: string;
  /** A warning that needs a confirmation too. */
  changesRights?: true;
  examples?: { text: string; collection?: string; key?: string }[];
}

/** A field or rule in words. One side is absent where it is added or removed. */
export interface RuleChange {
  part: string;
  before?: string;
  after?: string;
}

export interface PlannedStep {
  text: string;
  collection?: string;
  effects: Effect[];
  changes?: RuleChange[];
  /** If it stops, part of it may be done. */
  inBatches?: true;
}

export interface Plan {
  steps: PlannedStep[];
  /** Why the plan cannot be applied, apart from the effects that block it. */
  problems: string[];
  notes: string[];
  /** How many of the problems are conflicts with what someone else has applied. */
  conflicts?: number;
  /** Stands for the model that was planned against. */
  fingerprint: string;
}

export interface StepProgress {
  done: number;
  total: number;
  /** How far a long step is, from 0 to 1. */
  part?: number;
  text: string;
}

export interface ApplyOutcome {
  done: string[];
  /** The steps that remain, of which the first has failed; empty if all went well. */
  remaining: string[];
  failure?: Failure;
  /** The steps that had to leave documents as they were, or found others failing afterwards. */
  findings?: PlannedStep[];
}

export function blockingProblemsOf({ problems, steps }: Plan): string[] {
  const blocked = steps.flatMap(({ text, effects }) =>
    effects.filter(({ tone }) => tone === "blocks").map((effect) => `${text}: ${effect.text}`),
  );
  return [...problems, ...blocked];
}

/** The collections that lose documents. */
export function destroyedBy({ steps }: Plan): string[] {
  const destructive = steps.filter(({ effects }) => effects.some(({ tone }) => tone === "destroys"));
  return [...new Set(destructive.flatMap(({ collection }) => collection ?? []))];
}

/** The collections on which someone's rights may change. */
export function rightsChangedBy({ steps }: Plan): string[] {
  const changing = steps.filter(({ effects }) => effects.some(({ changesRights }) => changesRights));
  return [...new Set(changing.flatMap(({ collection }) => collection ?? []))];
}
