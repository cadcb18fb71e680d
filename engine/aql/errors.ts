import { EngineError } from "@/engine/core/engine-error";

const NUMBERS = {
  badParameter: 10,
  parse: 1501,
  numberOutOfRange: 1504,
  variableRedeclared: 1511,
  variableUnknown: 1512,
  tooMuchNesting: 1524,
  invalidOption: 1539,
  functionUnknown: 1540,
  argumentCount: 1541,
  invalidRegex: 1543,
  parameterMissing: 1551,
  parameterUndeclared: 1552,
  parameterType: 1553,
  divisionByZero: 1562,
  arrayExpected: 1563,
  collectionAsOperand: 1568,
  invalidAggregate: 1574,
  optionsNotConstant: 1575,
  indexHintUnusable: 1577,
  accessAfterModification: 1579,
  windowAfterModification: 1595,
  negativeWeight: 1948,
};

/** ArangoDB's numbers for the faults in a query, whether they end it or only add a warning. */
export { NUMBERS as AQL_ERRORS };

export function aqlError(kind: keyof typeof NUMBERS, message: string): EngineError {
  return new EngineError({ errorNum: NUMBERS[kind], status: 400, message });
}
