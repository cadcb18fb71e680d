import { stringifyJson } from "@/lib/domain/json/exact-json";
import { quoteName } from "../language/quote-name";
import type { PlanExpression, PlanVariable } from "./plan";

const MAX_LENGTH = 400;

const OPERATORS: Record<string, string> = {
  plus: "+",
  minus: "-",
  times: "*",
  division: "/",
  modulus: "%",
  range: "..",
  "logical and": "AND",
  "n-ary and": "AND",
  "logical or": "OR",
  "n-ary or": "OR",
};
const PREFIXES: Record<string, string> = { "unary not": "NOT ", "unary minus": "-", "unary plus": "+" };

/** `binding` rises with how tightly the text holds together, so that only needed brackets are written. */
interface Written {
  text: string;
  binding: number;
}

const WHOLE = 9;

function bindingOf(operator: string): number {
  const level = [["OR"], ["AND"], [], [".."], ["+", "-"], ["*", "/", "%"]].findIndex((operators) =>
    operators.some((candidate) => candidate === operator),
  );
  return level < 0 ? 3 : level + 1;
}

export function isTemporary({ name }: PlanVariable): boolean {
  return /^(\d+_?|_\d+|tmp\d+)$/.test(name);
}

/** Writes a plan's expressions as AQL, with each of the optimizer's own variables replaced by what it holds. */
export class ExpressionWriter {
  /** The variables that were replaced somewhere, whose own calculation need not be shown. */
  readonly inlined = new Set<number>();
  private readonly known = new Map<number, Written>();

  define({ id }: Pick<PlanVariable, "id">, meaning: PlanExpression | string): void {
    this.known.set(id, typeof meaning === "string" ? { text: meaning, binding: WHOLE } : this.write(meaning));
  }

  variable(variable: PlanVariable | undefined): string {
    return variable ? this.reference(variable).text : "";
  }

  expression(node: PlanExpression | undefined): string {
    return this.write(node).text;
  }

  private reference(variable: PlanVariable): Written {
    const known = this.known.get(variable.id);
    if (known) this.inlined.add(variable.id);
    return known ?? { text: isTemporary(variable) ? `#${variable.name}` : variable.name, binding: WHOLE };
  }

  private operand(node: PlanExpression | undefined, least: number): string {
    const { text, binding } = this.write(node);
    return binding < least ? `(${text})` : text;
  }

  private write(node: PlanExpression = {}): Written {
    const { text, binding } = this.compose(node);
    return { text: text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text, binding };
  }

  private compose(node: PlanExpression): Written {
    const { type = "no-op", name = "", id = -1, subNodes: parts = [] } = node;
    if (type === "reference" || type === "variable") return this.reference({ id, name });
    if (type === "ternary") {
      const branches = parts.slice(1).map((part) => this.expression(part));
      const text = `${this.operand(parts[0], 1)} ?${branches.length > 1 ? " " : ": "}${branches.join(" : ")}`;
      return { text, binding: 0 };
    }
    const operator = OPERATORS[type] ?? /compare (.+)$/.exec(type)?.[1]?.toUpperCase();
    if (operator === undefined) return { text: this.whole(node), binding: WHOLE };
    if (parts.length === 1) return this.write(parts[0]);
    const binding = bindingOf(operator);
    const quantifier = parts[2]?.quantifier?.toUpperCase();
    const operands = (quantifier ? parts.slice(0, 2) : parts).map((part, index) =>
      this.operand(part, index > 0 && binding > 2 ? binding + 1 : binding),
    );
    const sign = operator === ".." ? operator : ` ${quantifier ? `${quantifier} ` : ""}${operator} `;
    return { text: operands.join(sign), binding };
  }

  private whole({ type = "no-op", name = "", value, raw, levels, subNodes = [] }: PlanExpression): string {
    if (raw !== undefined || type === "value") return stringifyJson(raw ?? value ?? null);
    const [first, second] = subNodes;
    const list = (): string => subNodes.map((part) => this.expression(part)).join(", ");
    switch (type) {
      case "no-op":
        return "";
      case "array":
        return `[${list()}]`;
      case "object":
        return subNodes.length > 0 ? `{ ${list()} }` : "{}";
      case "object element":
        return `${quoteName(name)}: ${this.expression(first)}`;
      case "calculated object element":
        return `[${this.expression(first)}]: ${this.expression(second)}`;
      case "attribute access":
        return `${this.operand(first, WHOLE)}.${quoteName(name)}`;
      case "indexed access":
        return `${this.operand(first, WHOLE)}[${this.expression(second)}]`;
      case "function call":
      case "user function call":
        return `${name}(${this.expression(first).replace(/^\[|\]$/g, "")})`;
      case "expansion":
        return this.expansion(subNodes, levels);
      case "parameter":
        return `@${name}`;
      default:
        return PREFIXES[type] ? PREFIXES[type] + this.operand(first, WHOLE) : name || list() || type;
    }
  }

  private expansion([iterator, rest, ...clauses]: PlanExpression[], levels = 1): string {
    const [{ id = -1 } = {}, array] = iterator?.subNodes ?? [];
    this.define({ id }, "CURRENT");
    const inside = ["FILTER", "LIMIT", "RETURN"].map((word, index) => {
      const text = this.expression(clauses[index]);
      return text && ` ${word} ${text}`;
    });
    this.define({ id }, `${this.operand(array, WHOLE)}[${"*".repeat(levels)}${inside.join("")}]`);
    return this.expression(rest);
  }
}
