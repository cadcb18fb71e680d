import {
  acceptCompletion,
  closeBrackets,
  closeBracketsKeymap,
  currentCompletions,
  moveCompletionSelection,
  selectedCompletionIndex,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";

const LANGUAGE_DATA = {
  commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
  closeBrackets: { brackets: ["(", "[", "{", '"', "'", "`"] },
};

/** With no list open, Tab leaves the editor as it leaves any other field. */
function takeCompletion(view: EditorView): boolean {
  if (currentCompletions(view.state).length === 0) return false;
  if (selectedCompletionIndex(view.state) === null) moveCompletionSelection(true)(view);
  acceptCompletion(view);
  return true;
}

export const editing: Extension = [
  history(),
  bracketMatching(),
  closeBrackets(),
  placeholder("Write AQL here. Ctrl+Space suggests what can come next."),
  EditorView.lineWrapping,
  EditorState.languageData.of(() => [LANGUAGE_DATA]),
  keymap.of([
    { key: "Tab", run: takeCompletion },
    ...closeBracketsKeymap,
    // Mod-Enter runs the query.
    ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
    ...historyKeymap,
  ]),
];
