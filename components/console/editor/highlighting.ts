import { RangeSetBuilder, type Extension } from "@codemirror/state";
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from "@codemirror/view";
import { lexWithComments } from "@/lib/domain/console/language/lex";
import { LEXEME_CLASSES } from "./aql-text";

/** Further up than this, a comment or string that spans lines is not looked for. */
const LOOK_BACK = 50_000;

const MARKS = new Map(
  Object.entries(LEXEME_CLASSES).map(([kind, classes]) => [kind, Decoration.mark({ class: classes })]),
);

function decorate({ state, viewport }: EditorView): DecorationSet {
  const start = state.doc.lineAt(Math.max(0, viewport.from - LOOK_BACK)).from;
  const marks = new RangeSetBuilder<Decoration>();
  for (const { kind, from, to } of lexWithComments(state.sliceDoc(start, viewport.to))) {
    const mark = MARKS.get(kind);
    if (mark && start + to > viewport.from) marks.add(start + from, start + to, mark);
  }
  return marks.finish();
}

/** Colours AQL, and so JSON too, by the same tokens that the parser reads. */
export const highlighting: Extension = ViewPlugin.define(
  (view) => ({
    marks: decorate(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged) this.marks = decorate(update.view);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);
