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
  {
    problem: /^POST \/_api\/gharial: body.options.replicationFactor must be integer/,
    source: 'The attribute\'s own description gives "satellite" for a SatelliteGraph.',
  },
  {
    problem: /^POST \/_api\/gharial: body.options.isDisjoint is not described/,
    source: "arangojs's Graph.create sends it among the options; we also send it where it is described.",
  },
  {
    problem: /^PUT \/_api\/collection\/\{collection-name\}\/properties: body.schema must be object/,
    source: "arangod/VocBase/LogicalCollection.cpp, updateSchema: null removes a schema.",
  },
  {
    problem: /^(PUT|POST) \/_api\/document\/\{collection\}: \?skipDocumentValidation is not described/,
    source: "arangod/RestHandler/RestDocumentHandler.cpp",
  },
  {
    problem: /^PUT \/_api\/replication\/restore-(collection|data|view): no such route/,
    source:
      "arangod/RestHandler/RestReplicationHandler.cpp, as client-tools/Restore/RestoreFeature.cpp calls it.",
  },
  {
    problem: /^POST \/_api\/document\/\{collection\}: \?isRestore is not described/,
    source: "arangod/RestHandler/RestDocumentHandler.cpp; newObjectForInsert then keeps _rev.",
  },
];

export function isKnownToWork(problem: string, version: string) {
  return EXCEPTIONS.some(
    (known) => known.problem.test(problem) && (known.versions?.includes(version) ?? true),
  );
}
