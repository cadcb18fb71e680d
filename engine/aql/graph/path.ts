import type { EdgeEntry } from "@/engine/core/data-access";
import type { ValueObject } from "@/engine/core/value";

/** An edge as seen from one of its ends. */
export interface Link {
  collection: string;
  entry: EdgeEntry;
  /** The id of the other end. */
  far: string;
  /** Kept once it has been read. */
  document: ValueObject | undefined;
}

/** Paths share their beginnings, so that extending one costs the same at any length. */
export interface Path {
  /** The id of the last vertex. */
  vertex: string;
  length: number;
  weight: number;
  link: Link | undefined;
  previous: Path | undefined;
}

/** Roughly what a path's last step and its link take up. */
export const STEP_BYTES = 200;

export function pathAt(vertex: string): Path {
  return { vertex, length: 0, weight: 0, link: undefined, previous: undefined };
}

export function extend(previous: Path, link: Link, weight = 1, vertex = link.far): Path {
  return { vertex, length: previous.length + 1, weight: previous.weight + weight, link, previous };
}

/** The path's beginnings, from its first vertex alone to the whole. */
export function stepsOf(path: Path): Path[] {
  const steps: Path[] = [];
  for (let step: Path | undefined = path; step; step = step.previous) steps.push(step);
  return steps.reverse();
}

export function hasVertex(path: Path, vertex: string): boolean {
  for (let step: Path | undefined = path; step; step = step.previous) if (step.vertex === vertex) return true;
  return false;
}

export function hasEdge(path: Path, { collection, entry }: Link): boolean {
  for (let step = path; step.link; step = step.previous!) {
    if (step.link.entry.key === entry.key && step.link.collection === collection) return true;
  }
  return false;
}

export function edgeIdOf({ collection, entry }: Link): string {
  return `${collection}/${entry.key}`;
}
