import type { AqlValue } from "arangojs/aql";

export { aql, join, literal } from "arangojs/aql";

export interface Query {
  query: string;
  bindVars: Record<string, unknown>;
}

/** Binds a name as a collection (`@@name`) inside an aql template. */
export function collectionRef(name: string): AqlValue {
  return { isArangoCollection: true, name };
}
