import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { describeFailure } from "@/lib/domain/failure/describe-failure";

/** For `.catch()`: what the server will not take is named, and the rest goes on. */
export function leavingOut(leftOut: string[], what: string): (error: unknown) => void {
  return (error) => {
    if (!isDatabaseError(error) || ![400, 404, 409, 501].includes(error.status)) throw error;
    leftOut.push(`${what}: ${describeFailure(error).message}`);
  };
}
