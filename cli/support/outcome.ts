import { describeFailure } from "@/lib/domain/failure/describe-failure";

/** The one place where a command's failure is printed: one line, and exit status 1. */
export function reportFailure(error: unknown): void {
  const { kind, message, advice } = describeFailure(error);
  console.error(advice ? `${message} ${advice}` : message);
  if (kind === "fault" && error instanceof Error) console.error(error.stack);
  process.exitCode = 1;
}

/** The command did its work and found something: steps pending, faults, rejected rows. */
export function reportFindings(): void {
  process.exitCode = 2;
}
