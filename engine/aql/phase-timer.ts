/** The phases of a query before it runs, as ArangoDB names and orders them. */
const PHASES = [
  "initializing",
  "parsing",
  "optimizing ast",
  "loading collections",
  "instantiating plan",
  "optimizing plan",
  "instantiating executors",
] as const;

type Phase = (typeof PHASES)[number];

/** `finish` gives a phase the seconds since the one before it was finished. */
export function phaseTimer(): { phases: Record<string, number>; finish: (phase: Phase) => void } {
  let since = performance.now();
  const phases = Object.fromEntries(PHASES.map((phase) => [phase, 0]));
  const finish = (phase: Phase): void => {
    const now = performance.now();
    phases[phase] = (now - since) / 1000;
    since = now;
  };
  return { phases, finish };
}
