import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useRef, type ReactNode } from "react";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { look } from "./look";

/** Draws only the lines on screen, so any number of rows stays quick. More rows keep the place. */
export function JsonView({ rows }: { rows: Json[] }): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  useEffect(() => {
    const extensions = [look("Result as JSON"), EditorState.readOnly.of(true), EditorView.lineWrapping];
    const created = new EditorView({ parent: parent.current!, extensions });
    view.current = created;
    return () => created.destroy();
  }, []);
  useEffect(() => {
    const { length } = view.current!.state.doc;
    const from = Math.max(0, length - "\n]".length);
    view.current!.dispatch({ changes: { from, to: length, insert: stringifyJson(rows, 2).slice(from) } });
  }, [rows]);
  return <div ref={parent} className="min-h-0 flex-1" />;
}
