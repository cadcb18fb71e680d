import type { CommandOptions, CommandResult } from "@/e2e/support/command";
import { expect } from "@/e2e/support/test";
import { report } from "./measure";

/** In place of the browser tests' recorder, which would be measured too. */
const PRINT_PEAK = `--import=data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

type Cli = (args: string[], options?: CommandOptions) => Promise<CommandResult>;

/** Runs a command, and returns its peak memory in MiB. */
export async function peakOf(cli: Cli, ...args: string[]): Promise<number> {
  const { status, stderr } = await cli(args, { env: { NODE_OPTIONS: PRINT_PEAK } });
  expect(status, stderr).toBe(0);
  return Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024;
}

/** Compares each command's peak at 1,000,000 rows with that at 100,000. */
export function reportGrowth(small: Map<string, number>, large: Map<string, number>): void {
  for (const [what, ours] of large) {
    report({
      what: `${what}, peak at 1,000,000 rows`,
      unit: "MiB",
      ours,
      against: "100,000 rows",
      baseline: small.get(what) ?? NaN,
      atMost: 1.5,
    });
  }
}
