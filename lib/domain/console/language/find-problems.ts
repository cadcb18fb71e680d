import { findSignature, UNSUPPORTED_FUNCTIONS } from "@/aql-language/functions/signatures";
import { parseQuery } from "@/aql-language/parse-query";
import { AqlSyntaxError } from "@/aql-language/syntax-error";
import type { Call } from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";
import type { Failure } from "@/lib/domain/failure/failure";
import { sentence } from "@/lib/domain/text/format";
import { isKeyword, lex, type Lexeme } from "./lex";
import type { QueryProblem } from "./problem";
import { findRemovedForms } from "./removed-forms";

/** Only in COLLECT … AGGREGATE and WINDOW, or inside the server. */
const OTHER_FUNCTIONS = /::|^MERGE_LISTS$/;

function callProblem({ name, args, start }: Call): QueryProblem | undefined {
  const signature = findSignature(name);
  const place = { from: start, to: start + name.length };
  if (!signature) {
    if (UNSUPPORTED_FUNCTIONS.has(name) || OTHER_FUNCTIONS.test(name)) return undefined;
    return { ...place, severity: "warning", message: `AQL 3.12 has no function ${name}().` };
  }
  // As an aggregate, a count needs no argument.
  const least = signature.canonicalName === "LENGTH" ? 0 : signature.minArguments;
  if (args.length >= least && args.length <= signature.maxArguments) return undefined;
  const message = `${name}() has too ${args.length < least ? "few" : "many"} arguments. It takes:`;
  return { ...place, severity: "error", message, example: `${name}(${signature.parameters.join(", ")})` };
}

function grammarProblems(text: string, end: number): QueryProblem[] {
  try {
    return [...descendants(parseQuery(text))].flatMap(
      (node) => (node.kind === "call" && callProblem(node)) || [],
    );
  } catch (error) {
    if (!(error instanceof AqlSyntaxError)) throw error;
    const [from, to] = [Math.min(error.start, end), Math.min(error.end, end)];
    return [{ from, to, severity: "error", message: sentence(error.problem) }];
  }
}

/** What can be told from the text alone. It is advice: the server has the last word, so nothing here stops a run. */
export function findProblems(text: string): QueryProblem[] {
  const lexemes = lex(text);
  if (lexemes.length === 0) return [];
  const removed = findRemovedForms(lexemes);
  const others = grammarProblems(text, lexemes.at(-1)!.to).filter(
    (problem) => !removed.some(({ from }) => from === problem.from),
  );
  return [...removed, ...others].sort((a, b) => a.from - b.from);
}

function isDeclaration(lexemes: Lexeme[], name: Lexeme): boolean {
  const at = lexemes.indexOf(name);
  return lexemes[at + 1]?.text === "=" || isKeyword(lexemes[at - 1], "FOR", "INTO");
}

/** Where in the query the server's error lies, by the position or the name in its message. */
export function locateFailure(text: string, { message }: Failure): QueryProblem | undefined {
  const lexemes = lex(text);
  const position = / at position (\d+):(\d+)/.exec(message);
  if (position) {
    const linesBefore = text.split("\n").slice(0, Number(position[1]) - 1);
    const offset = linesBefore.reduce((sum, line) => sum + line.length + 1, Number(position[2]) - 1);
    const lexeme = lexemes.find(({ to }) => to > offset) ?? lexemes.at(-1);
    return lexeme && { from: lexeme.from, to: lexeme.to, severity: "error", message };
  }
  const name = (/'(.+?)(?:\(\))?'/.exec(message) ??
    /not found: (.+?)(?: \(while \w+\))?\.$/.exec(message))?.[1];
  const named = lexemes.filter(
    ({ kind, value }) => kind !== "attribute" && (value === name || value === `@${name}`),
  );
  const lexeme = /multiple times/.test(message)
    ? named.findLast((entry) => isDeclaration(lexemes, entry))
    : named[0];
  return lexeme && { from: lexeme.from, to: lexeme.to, severity: "error", message };
}
