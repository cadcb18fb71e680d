import { RateLimiterMemory } from "rate-limiter-flexible";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";

export interface Attempt {
  username: string;
  address: string;
  /** Set for a browser that has signed in as this user before. */
  knownDevice: string | undefined;
}

const WINDOW_SECONDS = 60;
const FAILURES_PER_NAME = 8;
const FAILURES_PER_ADDRESS = 100;

/**
 * Counts failed sign-ins by where they come from, never by name alone, so a stranger locks out only themselves.
 * A known device has its own count, which protects a user who shares the stranger's address.
 */
export class SignInLimit {
  private readonly byName = new RateLimiterMemory({ points: FAILURES_PER_NAME, duration: WINDOW_SECONDS });
  private readonly byAddress = new RateLimiterMemory({
    points: FAILURES_PER_ADDRESS,
    duration: WINDOW_SECONDS,
  });

  async guard<T>({ username, address, knownDevice }: Attempt, signIn: () => Promise<T>): Promise<T> {
    const counts: [RateLimiterMemory, string][] = knownDevice
      ? [[this.byName, knownDevice]]
      : [
          [this.byAddress, address],
          [this.byName, JSON.stringify([address, username])],
        ];
    // Charged first and refunded after, or a burst of parallel guesses would all pass.
    const charges = await Promise.all(counts.map(([limiter, key]) => limiter.penalty(key)));
    let wrongPassword = false;
    try {
      const exceeded = charges.find((charge, index) => charge.consumedPoints > counts[index]![0].points);
      if (exceeded) {
        const wait = countOf(Math.ceil(exceeded.msBeforeNext / 1000), "second");
        refuse("limit", "Too many attempts to sign in.", { advice: `Try again in ${wait}.` });
      }
      return await signIn();
    } catch (error) {
      wrongPassword = error instanceof FailureError && error.failure.kind === "signed-out";
      throw error;
    } finally {
      if (!wrongPassword) await Promise.all(counts.map(([limiter, key]) => limiter.reward(key)));
    }
  }
}
