import { expectArray, expectNumber, expectString, type Argument } from "../arguments";
import type { AqlFunction, FunctionTable } from "../function-context";
import { WRONG_TYPE } from "../rejection";

const POSITIONS = Array.from({ length: 32 }, (_, position) => position);

function unsigned(value: Argument, most = 0xffffffff): number {
  const number = expectNumber(value);
  if (number < 0 || Math.trunc(number) > most) throw WRONG_TYPE;
  return Math.trunc(number);
}

function lowest(number: number, bits: Argument): number {
  return number % 2 ** unsigned(bits, 32);
}

function setPositions(value: Argument): number[] {
  const number = unsigned(value);
  return POSITIONS.filter((position) => (number >>> position) & 1);
}

function combine(operation: (left: number, right: number) => number): AqlFunction {
  return (args) => {
    const operands = args.length === 2 ? args : expectArray(args[0]).filter((element) => element !== null);
    const numbers = operands.map((operand) => unsigned(operand));
    return numbers.length === 0 ? null : numbers.reduce(operation) >>> 0;
  };
}

export const BIT_FUNCTIONS: FunctionTable = {
  BIT_AND: combine((left, right) => left & right),
  BIT_CONSTRUCT: ([positions]) =>
    expectArray(positions).reduce<number>((number, position) => number | (1 << unsigned(position, 31)), 0) >>>
    0,
  BIT_DECONSTRUCT: ([number]) => setPositions(number),
  BIT_FROM_STRING([value]) {
    const digits = expectString(value);
    if (!/^[01]{0,32}$/.test(digits)) throw WRONG_TYPE;
    return parseInt(`0${digits}`, 2);
  },
  BIT_NEGATE: ([number, bits]) => lowest(~unsigned(number) >>> 0, bits),
  BIT_OR: combine((left, right) => left | right),
  BIT_POPCOUNT: ([number]) => setPositions(number).length,
  BIT_SHIFT_LEFT: ([number, shift, bits]) => lowest(unsigned(number) * 2 ** unsigned(shift, 32), bits),
  BIT_SHIFT_RIGHT: ([number, shift, bits]) =>
    lowest(Math.floor(unsigned(number) / 2 ** unsigned(shift, 32)), bits),
  BIT_TEST: ([number, position]) => ((unsigned(number) >>> unsigned(position, 31)) & 1) === 1,
  BIT_TO_STRING: ([number, bits]) =>
    unsigned(number)
      .toString(2)
      .padStart(32, "0")
      .slice(32 - unsigned(bits, 32)),
  BIT_XOR: combine((left, right) => left ^ right),
};
