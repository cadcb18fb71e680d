import type { Value } from "@/engine/core/value";
import { checkWeight } from "../values/check-weight";
import type { Budget } from "./budget";

/** What one operation has charged to the query's memory, so that it can give all of it back. */
export class Holding {
  private bytes = 0;

  constructor(private readonly budget: Budget) {}

  add(bytes: number): void {
    this.bytes += bytes;
    this.budget.hold(bytes);
  }

  addValue(value: Value): void {
    if (typeof value === "object") this.budget.readClockNext();
    this.add(checkWeight(value));
  }

  release(bytes = this.bytes): void {
    this.bytes -= bytes;
    this.budget.release(bytes);
  }
}
