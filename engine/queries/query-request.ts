import { z } from "zod";
import { prepareQuery } from "@/engine/aql/prepare-query";
import type { PreparedQuery } from "@/engine/aql/query";
import { Analyzers } from "@/engine/catalogue/analyzers";
import { parseInput } from "@/engine/core/parse-input";
import type { Session } from "@/engine/catalogue/session";
import type { QueryCatalogue } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { isObject, type ValueObject } from "@/engine/core/value";
import { findGraph } from "@/engine/graphs/read-graphs";

// As in ArangoDB, an option of the wrong type is passed over.
const flag = z.boolean().optional().catch(undefined);
const amount = z.number().min(0).optional().catch(undefined);

const requestSchema = z.object({
  query: z.string(),
  bindVars: z.custom<ValueObject>(isObject, "expected an object").nullish(),
  count: flag,
  batchSize: z.number().min(1).nullish(),
  ttl: amount,
  memoryLimit: amount,
  options: z
    .object({
      count: flag,
      stream: flag,
      allowRetry: flag,
      allPlans: flag,
      fullCount: flag,
      failOnWarning: flag,
      maxWarningCount: amount,
      maxRuntime: amount,
      memoryLimit: amount,
      maxTransactionSize: amount,
      profile: z.union([z.boolean(), z.number()]).optional().catch(undefined),
      optimizer: z
        .object({ rules: z.array(z.string()) })
        .optional()
        .catch(undefined),
    })
    .catch({}),
});

export type QueryRequest = z.output<typeof requestSchema>;

export function parseQueryRequest(body: ValueObject): QueryRequest {
  if (typeof body.query !== "string" || body.query === "") throw new EngineError(ERRORS.queryEmpty);
  const request = parseInput(requestSchema, body);
  return {
    ...request,
    options: { ...request.options, memoryLimit: request.memoryLimit ?? request.options.memoryLimit },
  };
}

export function prepare(session: Session, { query, bindVars, options }: QueryRequest): PreparedQuery {
  const { name, collections } = session.database;
  const analyzers = new Analyzers(session);
  const catalogue: QueryCatalogue = {
    databaseName: name,
    userName: session.userName,
    collection: (collection) => collections.get(collection)?.info(),
    collectionNames: () => session.readableCollections().map((collection) => collection.name),
    graph: (graph) => findGraph(session, graph),
    analyzer: (analyzer) => analyzers.find(analyzer),
    estimatedCount: (collection) => collections.get(collection)?.table.count() ?? 0,
  };
  return prepareQuery(query, bindVars ?? {}, catalogue, options);
}
