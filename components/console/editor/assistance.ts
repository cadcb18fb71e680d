import {
  autocompletion,
  snippet,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, type EditorView, type Tooltip } from "@codemirror/view";
import { findSignature } from "@/aql-language/functions/signatures";
import { suggest, type Suggestion, type SuggestionSource } from "@/lib/domain/console/language/suggest";

function toCompletion({ kind, insert, ...shown }: Suggestion, opensCall: boolean): Completion {
  const call = snippet(shown.detail === "()" ? `${shown.label}()` : `${shown.label}(\${})`);
  return { ...shown, type: kind, apply: kind === "function" && opensCall ? call : insert };
}

async function complete(
  context: CompletionContext,
  source: SuggestionSource,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  // Unasked, it opens only where something has been begun, or where the choice is small.
  if (!explicit && !context.matchBefore(/(?:[\w.@"']|\b(?:IN|INTO|GRAPH) )$/i)) return null;
  const { from, suggestions } = await suggest(state.doc.toString(), pos, source);
  const opensCall = state.sliceDoc(pos, pos + 1) !== "(";
  return { from, options: suggestions.map((entry) => toCompletion(entry, opensCall)), validFor: /^@*\w+$/ };
}

function describeFunction({ state }: EditorView, position: number): Tooltip | null {
  const word = state.wordAt(position);
  const signature = word && findSignature(state.sliceDoc(word.from, word.to));
  if (!signature || state.sliceDoc(word.to, word.to + 1) !== "(") return null;
  const dom = Object.assign(document.createElement("div"), { className: "px-2.5 py-1.5" });
  const call = `${signature.name}(${signature.parameters.join(", ")})`;
  dom.append(
    Object.assign(document.createElement("code"), {
      className: "block text-xs font-semibold",
      textContent: call,
    }),
    signature.summary,
  );
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
}

/** Completion, and a function's signature on hover. */
export function assistance(source: () => SuggestionSource): Extension {
  return [
    // Nothing is chosen in advance, so that Enter after a finished word starts a new line. Tab takes the first.
    autocompletion({ override: [(context) => complete(context, source())], selectOnOpen: false }),
    hoverTooltip(describeFunction),
  ];
}
