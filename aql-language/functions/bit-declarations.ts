import type { Declaration } from "./declaration";

export const BIT_DECLARATIONS: Declaration[] = [
  ["BIT_AND(numbers, other?)", "The bits set in all of an array's numbers, or in both of two."],
  ["BIT_CONSTRUCT(positions)", "The number that has these bits set."],
  ["BIT_DECONSTRUCT(number)", "The positions of the bits that are set."],
  ["BIT_FROM_STRING(digits)", "Reads a text of 0s and 1s."],
  ["BIT_NEGATE(number, bits)", "Flips the lowest bits and drops the rest."],
  ["BIT_OR(numbers, other?)", "The bits set in any of an array's numbers, or in either of two."],
  ["BIT_POPCOUNT(number)", "Counts the bits that are set."],
  ["BIT_SHIFT_LEFT(number, shift, bits)", "Moves the bits up, keeping the lowest ones."],
  ["BIT_SHIFT_RIGHT(number, shift, bits)", "Moves the bits down, keeping the lowest ones."],
  ["BIT_TEST(number, position)", "Tells whether one bit is set."],
  ["BIT_TO_STRING(number, bits)", "Writes the lowest bits as 0s and 1s."],
  ["BIT_XOR(numbers, other?)", "Exclusive or of an array's numbers, or of two."],
];
