import clsx from "clsx";
import { Fragment, type ReactNode } from "react";
import { lexWithComments, type LexemeKind } from "@/lib/domain/console/language/lex";

const MAX_COLOURED_LENGTH = 20_000;

export const LEXEME_CLASSES: Partial<Record<LexemeKind, string>> = {
  keyword: "text-accent-ink font-semibold",
  function: "text-accent-ink",
  string: "text-success-ink",
  number: "text-warning-ink",
  constant: "text-warning-ink",
  parameter: "text-accent-ink bg-accent-soft rounded-xs",
  comment: "text-muted italic",
};

/** AQL or JSON in the editor's colours, without the editor. */
export function AqlText({ text, className }: { text: string; className?: string }): ReactNode {
  const lexemes = lexWithComments(text.slice(0, MAX_COLOURED_LENGTH));
  return (
    <code className={clsx("font-mono text-xs wrap-anywhere whitespace-pre-wrap", className)}>
      {lexemes.map(({ kind, from, text: part }, at) => (
        <Fragment key={from}>
          {text.slice(lexemes[at - 1]?.to ?? 0, from)}
          {LEXEME_CLASSES[kind] ? <span className={LEXEME_CLASSES[kind]}>{part}</span> : part}
        </Fragment>
      ))}
      {text.slice(lexemes.at(-1)?.to ?? 0)}
    </code>
  );
}
