import { expect, test } from "vitest";
import { findFunction } from "@/engine/aql/functions/find-function";
import type { FunctionContext } from "@/engine/aql/functions/function-context";
import { DocumentCache } from "@/engine/aql/values/document-cache";
import type { Value } from "@/engine/core/value";

export function callAqlFunction(name: string, args: Value[], overrides: Partial<FunctionContext> = {}) {
  const warnings: { code: number; message: string }[] = [];
  const context = {
    warn: (code: number, message: string) => warnings.push({ code, message }),
    catalogue: { analyzer: () => undefined } as unknown,
    documents: new DocumentCache(),
    checkMemory() {},
    checkTime() {},
    sleep() {},
    ...overrides,
  } as FunctionContext;
  return { result: findFunction(name)!(args, context), warnings };
}

/** A function, its arguments, its result, and the number of the one warning that it gives, if any. */
export type FunctionCase = [name: string, args: Value[], result: unknown, warning?: number];

export function testFunctionCases(cases: FunctionCase[]) {
  for (const [name, args, expected, warning] of cases) {
    const shown = JSON.stringify(args, (_, value) => (typeof value === "bigint" ? `${value}n` : value));
    test(`${name}(${shown.slice(1, -1).slice(0, 90)})`, () => {
      const before = structuredClone(args);
      const { result, warnings } = callAqlFunction(name, args);
      expect(result).toEqual(expected);
      expect(warnings.map(({ code }) => code)).toEqual(warning ? [warning] : []);
      expect(args).toEqual(before);
    });
  }
}
