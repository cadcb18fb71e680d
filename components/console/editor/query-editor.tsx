import { closeCompletion } from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type ReactNode, type Ref } from "react";
import type { QueryProblem } from "@/lib/domain/console/language/problem";
import type { SuggestionSource } from "@/lib/domain/console/language/suggest";
import { assistance } from "./assistance";
import { editing } from "./editing";
import { look } from "./look";

export interface EditorHandle {
  closeSuggestions: () => void;
  /** For a text that differs only in its layout. It is one step to undo, and the cursor keeps its place. */
  reformat: (text: string) => void;
  show: (place: Pick<QueryProblem, "from" | "to">) => void;
  mend: (problem: QueryProblem) => void;
}

interface QueryEditorProps {
  ref: Ref<EditorHandle>;
  /** Each tab keeps its own cursor and undo history. */
  tabId: number;
  value: string;
  onChange: (value: string) => void;
  problems: QueryProblem[];
  source: SuggestionSource;
}

export function QueryEditor({ ref, tabId, value, onChange, problems, source }: QueryEditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const leftStates = useRef(new Map<number, EditorState>());
  const currentSource = useEffectEvent(() => source);
  const report = useEffectEvent((text: string) => text !== value && onChange(text));
  const stateOf = useEffectEvent((id: number) => {
    const left = leftStates.current.get(id);
    if (left?.doc.toString() === value) return left;
    const reporting = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) report(state.doc.toString());
    });
    return EditorState.create({
      doc: value,
      extensions: [look("Query"), editing, assistance(() => currentSource()), reporting],
    });
  });

  useEffect(() => {
    const states = leftStates.current;
    const created = new EditorView({ parent: parent.current!, state: stateOf(tabId) });
    view.current = created;
    created.dispatch({ selection: states.has(tabId) ? undefined : { anchor: created.state.doc.length } });
    // Arrow keys in the row of tabs must leave the focus there.
    if (!document.activeElement?.matches("[role=tab]:focus-visible")) created.focus();
    return () => {
      states.set(tabId, created.state);
      created.destroy();
    };
  }, [tabId]);

  useEffect(() => {
    const editor = view.current!;
    // Another window has changed this tab.
    if (!editor.state.doc.eq(editor.state.toText(value))) {
      editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: value } });
    }
  }, [value]);

  useEffect(() => {
    const editor = view.current!;
    const diagnostics = problems
      .filter(({ to }) => to <= editor.state.doc.length)
      .map((problem) => ({ ...problem, message: [problem.message, problem.example].join(" ") }));
    editor.dispatch(setDiagnostics(editor.state, diagnostics));
  }, [problems]);

  useImperativeHandle(ref, () => ({
    closeSuggestions: () => view.current && closeCompletion(view.current),
    reformat(text) {
      const editor = view.current!;
      const { doc, selection } = editor.state;
      const signs = doc.sliceString(0, selection.main.head).replace(/\s/g, "").length;
      let anchor = 0;
      for (let passed = 0; passed < signs && anchor < text.length; anchor++)
        if (/\S/.test(text[anchor]!)) passed++;
      editor.dispatch({
        changes: { from: 0, to: doc.length, insert: text },
        selection: { anchor },
        annotations: isolateHistory.of("full"),
        scrollIntoView: true,
      });
      editor.focus();
    },
    show({ from, to }) {
      view.current?.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.current?.focus();
    },
    mend({ from, to, replacement }) {
      view.current?.dispatch({ changes: { from, to, insert: replacement } });
      view.current?.focus();
    },
  }));

  return <div ref={parent} className="min-h-0 flex-1" />;
}
