import { aqlError } from "../errors";
import type { Variable } from "./term";

/** The variables of one query or subquery. */
export class Scope {
  private readonly beforeLoops = new Map<string, Variable>();
  private inLoops: Map<string, Variable> | undefined;
  /** OLD, NEW and CURRENT, which a later operation replaces and a variable of that name hides. */
  readonly implied = new Map<string, Variable>();

  constructor(private readonly outer?: Scope) {}

  get isInLoop(): boolean {
    return this.inLoops !== undefined;
  }

  find(name: string): Variable | undefined {
    return this.inLoops?.get(name) ?? this.beforeLoops.get(name) ?? this.outer?.find(name);
  }

  findImplied(name: string): Variable | undefined {
    return this.implied.get(name) ?? this.outer?.findImplied(name);
  }

  declare(variable: Variable): Variable {
    if (this.find(variable.name))
      throw aqlError("variableRedeclared", `variable '${variable.name}' is assigned multiple times`);
    (this.inLoops ?? this.beforeLoops).set(variable.name, variable);
    return variable;
  }

  enterLoop(): void {
    this.inLoops ??= new Map();
  }

  /** What a COLLECT puts INTO its groups. */
  rowVariables(): Variable[] {
    return [...(this.inLoops ?? this.beforeLoops).values()];
  }

  /** After a COLLECT, only what was declared before the first loop is left. */
  forgetLoops(): void {
    if (!this.inLoops) return;
    this.inLoops.clear();
    this.implied.clear();
  }
}
