import type * as Tree from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";
import { aqlError } from "../errors";
import { requireSignature } from "../functions/require-signature";
import { type Planning, wrongParameterType } from "./planning";
import { attribute, binary, constant, element, negation, reference, type Term, type Variable } from "./term";
import { NO_COUNT, NO_FILTER, NO_OFFSET } from "./term";

/** ArangoDB's limit. A chain such as `a + b + c` nests to the left, without any brackets. */
const MAX_DEPTH = 500;

/** Turns expressions into terms. Each subquery becomes a plan node ahead of the one that reads it. */
export class ExpressionResolver {
  private current: Variable | undefined;
  private guard: Term | undefined;
  private depth = 0;

  constructor(
    private readonly planning: Planning,
    private readonly planStatements: (statements: Tree.Statement[]) => void,
  ) {}

  resolve(node: Tree.Expression): Term {
    this.checkDepth(++this.depth);
    const term = this.resolveNode(node);
    this.depth--;
    return term;
  }

  /** The collection that the expression names, if it is a name and no variable has it. */
  collectionName(node: Tree.Expression): string | undefined {
    if (node.kind === "parameter") return node.name.startsWith("@") ? this.planning.nameOf(node) : undefined;
    return node.kind === "name" && !this.findVariable(node) ? node.name : undefined;
  }

  private resolveNode(node: Tree.Expression): Term {
    const { planning } = this;
    switch (node.kind) {
      case "literal":
        return constant(node.value);
      case "name":
      case "parameter":
        return this.named(node);
      case "array":
        return planning.fold({ kind: "array", operands: node.items.map((item) => this.resolve(item)) });
      case "object":
        return planning.fold({
          kind: "object",
          operands: node.entries.flatMap((entry) => this.entry(entry)),
        });
      case "call":
        return this.call(node);
      case "unary":
        return planning.fold({
          kind: "unary",
          operator: node.operator,
          operands: [this.resolve(node.operand)],
        });
      case "binary":
        return this.binary(node);
      case "conditional":
        return this.conditional(node);
      case "access":
        this.checkDepth(this.depth + node.steps.length);
        return this.access(this.resolve(node.base), node.steps);
      case "subquery":
        return reference(this.subquery(node.statements));
    }
  }

  private subquery(statements: Tree.Statement[]): Variable {
    const { current, guard } = this;
    // It runs ahead of the expansion that it stands in, so it cannot see that one's CURRENT.
    this.current = this.guard = undefined;
    const out = this.planning.subquery(() => this.planStatements(statements), guard);
    [this.current, this.guard] = [current, guard];
    return out;
  }

  private findVariable({ name, quoted }: Tree.Name): Variable | undefined {
    const { scope } = this.planning;
    if (quoted) return scope.find(name);
    return scope.find(name) ?? (name === "CURRENT" ? this.current : undefined) ?? scope.findImplied(name);
  }

  private named(node: Tree.Name | Tree.Parameter): Term {
    const collection = this.collectionName(node);
    if (collection !== undefined) {
      this.planning.findCollection(collection);
      throw aqlError("collectionAsOperand", `collection '${collection}' used as expression operand`);
    }
    if (node.kind === "parameter") {
      const open = this.planning.openParameters.get(node.name);
      return open ? reference(open) : constant(this.planning.parameter(node));
    }
    const variable = this.findVariable(node)!;
    return variable.constant === undefined ? reference(variable) : constant(variable.constant);
  }

  private entry({ key, computed, value }: Tree.ObjectEntry): Term[] {
    if (computed || key.kind !== "name") return [this.resolve(key), this.resolve(value!)];
    if (!value && !this.findVariable(key))
      throw aqlError("variableUnknown", `unknown variable '${key.name}'`);
    return [constant(key.name), this.resolve(value ?? key)];
  }

  private call({ name, args }: Tree.Call): Term {
    const { planning } = this;
    let signature = requireSignature(name, args.length);
    if (signature.canonicalName === "LENGTH" && this.collectionName(args[0]!) !== undefined)
      signature = requireSignature("COLLECTION_COUNT", 1);
    else if (signature.readsDocuments) planning.refuseAfterWrite(`function '${signature.name}'`);
    const operands = args.map((argument, position) => {
      const collection = signature.collectionArguments.includes(position)
        ? this.collectionName(argument)
        : undefined;
      return collection === undefined
        ? this.resolve(argument)
        : constant(planning.useCollection(collection).name);
    });
    return planning.fold({ kind: "call", name: signature.name, operands });
  }

  private binary({ operator, quantifier, ...node }: Tree.Binary): Term {
    let left = this.resolve(node.left);
    if (operator === "&&" || operator === "||") {
      left = this.shared(left, [node.right]);
      const right = this.guarded(operator === "&&" ? left : negation(left), node.right);
      if (left.kind !== "constant") return binary(operator, left, right);
      return Boolean(left.value) === (operator === "&&") ? right : left;
    }
    if (!quantifier) return this.planning.fold(binary(operator, left, this.resolve(node.right)));
    const count = this.optional(quantifier.count, NO_COUNT);
    const operands: [Term, Term, Term] = [left, this.resolve(node.right), count];
    return this.planning.fold({ kind: "quantified", quantifier: quantifier.type, operator, operands });
  }

  private conditional(node: Tree.Conditional): Term {
    if (!node.whenTrue)
      return this.binary({
        ...node,
        kind: "binary",
        operator: "||",
        left: node.condition,
        right: node.whenFalse,
      });
    const condition = this.shared(this.resolve(node.condition), [node.whenTrue, node.whenFalse]);
    const whenTrue = this.guarded(condition, node.whenTrue);
    const whenFalse = this.guarded(negation(condition), node.whenFalse);
    if (condition.kind === "constant") return condition.value ? whenTrue : whenFalse;
    return { kind: "conditional", operands: [condition, whenTrue, whenFalse] };
  }

  /** A condition that also decides whether a subquery runs is worked out once, into a variable. */
  private shared(condition: Term, branches: Tree.Expression[]): Term {
    if (this.current || condition.operands.length === 0 || !branches.some(hasSubquery)) return condition;
    const out = this.planning.temporary();
    const value = this.guard ? binary("&&", this.guard, condition) : condition;
    this.planning.add({ kind: "calculation", out, value });
    return reference(out);
  }

  private guarded(condition: Term, node: Tree.Expression): Term {
    const { guard } = this;
    if (!this.current) this.guard = guard ? binary("&&", guard, condition) : condition;
    const term = this.resolve(node);
    this.guard = guard;
    return term;
  }

  /** The steps after `[*]` apply to each element, up to a `[**]`, which takes the whole result. */
  private access(base: Term, steps: Tree.AccessStep[]): Term {
    const [step, ...rest] = steps;
    if (!step) return base;
    if (step.kind === "attribute") return this.access(this.attributeOf(base, step.name), rest);
    if (step.kind === "element") {
      const index = this.resolve(step.index);
      // A string of digits may also be a position in an array.
      const isName =
        index.kind === "constant" && typeof index.value === "string" && !/^-?\d+$/.test(index.value);
      const term = isName ? attribute(base, index.value as string) : element(base, index);
      return this.access(this.planning.fold(term), rest);
    }
    const current = this.planning.temporary();
    const filter = this.within(current, step.filter, NO_FILTER);
    if (step.kind === "arrayTest") {
      const { type: quantifier = "ANY", count } = step.quantifier ?? {};
      const operands: [Term, Term, Term] = [base, filter, this.optional(count, NO_COUNT)];
      return this.access({ kind: "arrayTest", current, quantifier, operands }, rest);
    }
    const offset = this.optional(step.limit?.offset, NO_OFFSET);
    const count = this.optional(step.limit?.count, NO_COUNT);
    const flattening = rest.findIndex((later) => later.kind === "expansion" && later.levels > 1);
    const inner = flattening < 0 ? rest : rest.slice(0, flattening);
    const projection = this.access(this.within(current, step.projection, reference(current)), inner);
    return this.access(
      {
        kind: "expansion",
        current,
        levels: step.levels,
        operands: [base, filter, offset, count, projection],
      },
      rest.slice(inner.length),
    );
  }

  private attributeOf(base: Term, name: Tree.Name | Tree.Parameter): Term {
    if (name.kind === "name") return this.planning.fold(attribute(base, name.name));
    const path = [this.planning.parameter(name)].flat();
    const isPath = path.length > 0 && path.every((part) => typeof part === "string" && part !== "");
    if (!isPath || name.name.startsWith("@")) throw wrongParameterType(name);
    this.checkDepth(this.depth + path.length);
    return path.reduce((term: Term, part) => this.planning.fold(attribute(term, part as string)), base);
  }

  private within(element: Variable, node: Tree.Expression | undefined, absent: Term): Term {
    const { current } = this;
    this.current = element;
    const term = this.optional(node, absent);
    this.current = current;
    return term;
  }

  private optional(node: Tree.Expression | undefined, absent: Term): Term {
    return node ? this.resolve(node) : absent;
  }

  private checkDepth(depth: number): void {
    if (depth > MAX_DEPTH)
      throw aqlError("tooMuchNesting", `too much nesting: an expression has over ${MAX_DEPTH} levels`);
  }
}

function hasSubquery(node: Tree.Expression): boolean {
  for (const part of descendants(node)) if (part.kind === "subquery") return true;
  return false;
}
