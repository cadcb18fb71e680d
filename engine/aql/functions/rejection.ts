/**
 * Thrown by a function that cannot use its arguments: the call gives null and the query a warning.
 * It is no Error, because a query may meet one in every row and stack traces are slow to collect.
 */
export class Rejection {
  constructor(
    readonly code: number,
    readonly reason: string,
  ) {}

  describe(functionName: string): string {
    return this === WRONG_TYPE
      ? `${this.reason} in call to function '${functionName}()'`
      : `in function '${functionName}()': ${this.reason}`;
  }
}

export const WRONG_TYPE = new Rejection(1542, "invalid argument type");
export const BAD_PARAMETER = new Rejection(10, "bad parameter");
export const INVALID_REGEX = new Rejection(1543, "invalid regex value");
export const INVALID_ARITHMETIC = new Rejection(1561, "invalid arithmetic value");
export const ARRAY_EXPECTED = new Rejection(1563, "array expected");
export const INVALID_DATE = new Rejection(1572, "invalid date value");
