interface Exception {
  problem: RegExp;
  /** Left out, it holds for every version. */
  versions?: string[];
  /** Where ArangoDB's source or manual shows that it works, or why it is never sent to those versions. */
  source: string;
}

const EXCEPTIONS: Exception[] = [
  {
    problem: /^POST \/_open\/auth\/renew: no such route/,
    source: "arangod/RestHandler/RestAuthHandler.cpp",
  },
];

export function isKnownToWork(problem: string, version: string) {
  return EXCEPTIONS.some(
    (known) => known.problem.test(problem) && (known.versions?.includes(version) ?? true),
  );
}
