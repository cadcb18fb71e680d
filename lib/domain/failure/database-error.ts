import type { JsonObject } from "@/lib/domain/json/exact-json";

/** The ArangoDB error numbers that Edgewise tells apart. */
export const ERROR = {
  forbidden: 11,
  shuttingDown: 30,
  resourceLimit: 32,
  serviceUnavailable: 503,
  readOnly: 1004,
  diskFull: 1104,
  conflict: 1200,
  documentNotFound: 1202,
  collectionNotFound: 1203,
  duplicateName: 1207,
  illegalName: 1208,
  uniqueViolation: 1210,
  illegalKey: 1221,
  unexpectedKey: 1222,
  databaseNotFound: 1228,
  mustNotSpecifyKey: 1466,
  queryKilled: 1500,
  collectionUnknownToTraversal: 1521,
  queryNotFound: 1591,
  cursorNotFound: 1600,
  schemaViolation: 1620,
  duplicateUser: 1702,
  graphNotFound: 1924,
  duplicateGraph: 1925,
  negativeWeight: 1948,
  queueFull: 21003,
} as const;

/** The server answered, and said no. Unlike arangojs's errors, it holds no request and so no token. */
export class DatabaseError extends Error {
  override readonly name = "DatabaseError";

  constructor(
    message: string,
    readonly status: number,
    /** Absent where the reply was not ArangoDB's own, or had no body. */
    readonly errorNum?: number,
    readonly reply: JsonObject = {},
  ) {
    super(message);
  }
}

/** No answer came. */
export class UnreachableError extends Error {
  override readonly name = "UnreachableError";

  constructor(
    message: string,
    /** False only when the request certainly never left, so that a write cannot have happened. */
    readonly mayHaveArrived: boolean,
  ) {
    super(message);
  }
}

export function isDatabaseError(error: unknown, ...errorNums: number[]): error is DatabaseError {
  return (
    error instanceof DatabaseError && (errorNums.length === 0 || errorNums.includes(error.errorNum ?? 0))
  );
}

/** For `.catch()`: turns the named errors into undefined and lets all others through. */
export function undefinedOn(...errorNums: number[]): (error: unknown) => undefined {
  return (error) => {
    if (isDatabaseError(error, ...errorNums)) return undefined;
    throw error;
  };
}
