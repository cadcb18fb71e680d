import type { Expression } from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";
import type { QueryCatalogue } from "@/engine/core/data-access";
import { unsupported } from "@/engine/core/engine-error";
import type { Value, ValueObject } from "@/engine/core/value";
import { coordinatorFunctionIn } from "./coordinator-functions";
import { aqlError } from "./errors";
import { Budget } from "./execute/budget";
import { compileTerm } from "./execute/compile-term";
import { ExpressionResolver } from "./plan/expression-resolver";
import { NO_DATA, Planning } from "./plan/planning";
import { readQuery } from "./read-query";
import { checkWeight } from "./values/check-weight";

const NO_CATALOGUE: QueryCatalogue = {
  databaseName: "",
  userName: null,
  collection: () => undefined,
  collectionNames: () => [],
  graph: () => undefined,
  analyzer: () => undefined,
  estimatedCount: () => 0,
};

/** Compiles `RETURN <expression>`, which may read the document `@doc` and nothing else. */
export function compileDocumentExpression(
  text: string,
  failOnWarning: boolean,
): (document: ValueObject) => Value {
  const budget = new Budget({ failOnWarning });
  const planning = new Planning(NO_CATALOGUE, {}, budget);
  const input = planning.temporary();
  planning.openParameters.set("doc", input);
  const term = new ExpressionResolver(planning, () => refuse("a subquery")).resolve(expressionIn(text));
  const frame: Value[] = planning.variables.map(() => null);
  const functions = budget.functionContext(NO_CATALOGUE, NO_DATA);
  const evaluate = compileTerm(term, { frame, budget, functions });
  return (document) => {
    budget.beginSlice();
    frame[input.id] = document;
    const value = evaluate();
    frame.fill(null);
    checkWeight(value);
    return value;
  };
}

function expressionIn(text: string): Expression {
  const { tree, parameters } = readQuery(text);
  const [statement] = tree.statements;
  if (statement?.kind !== "return" || statement.distinct || tree.withCollections.length > 0)
    return refuse("anything but a single RETURN");
  for (const name of parameters) if (name !== "doc") refuse(`the bind parameter @${name}`);
  const forbidden = coordinatorFunctionIn(statement.value);
  if (forbidden) refuse(`the function ${forbidden}()`);
  if ([...descendants(statement.value)].some((node) => node.kind === "call" && node.name === "TOKENS"))
    throw unsupported("TOKENS in a computed value");
  return statement.value;
}

function refuse(part: string): never {
  throw aqlError("badParameter", `${part} is not allowed in a computation expression`);
}
