import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { highlighting } from "./highlighting";

const icon = (glyph: string, color: string): Record<string, Record<string, string>> => ({
  "&:after": { content: `"${glyph}"`, color: `var(--${color})` },
});

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px", color: "var(--ink)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "21px" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0 12px 0 6px" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "38px", padding: "0 8px", fontSize: "12px" },
  ".cm-placeholder": { color: "var(--muted)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--line)", borderRadius: "2px" },
  ".cm-searchMatch": { background: "var(--warning-soft)", outline: "1px solid var(--line-strong)" },
  ".cm-searchMatch-selected": { outlineColor: "var(--warning-ink)" },
  ".cm-panels": { background: "var(--frame)", color: "inherit", borderColor: "var(--line)", zIndex: "1" },
  ".cm-textfield, .cm-button": {
    background: "var(--surface)",
    border: "1px solid var(--line-strong)",
    borderRadius: "4px",
    fontSize: "12px",
  },
  ".cm-lintRange": { backgroundImage: "none", textUnderlineOffset: "4px", textDecorationSkipInk: "none" },
  ".cm-lintRange-error": { textDecoration: "underline wavy var(--danger-ink) 1px" },
  ".cm-lintRange-warning": { textDecoration: "underline wavy var(--warning-ink) 1px" },
  ".cm-diagnostic": { padding: "6px 10px", border: "none" },
  ".cm-tooltip": {
    background: "var(--raised)",
    border: "1px solid var(--line)",
    borderRadius: "8px",
    boxShadow: "var(--shadow-float)",
    fontFamily: "var(--font-sans)",
  },
  ".cm-tooltip-hover": { maxWidth: "420px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    fontFamily: "var(--font-mono)",
    maxHeight: "248px",
    maxWidth: "440px",
    padding: "4px",
    "& > li": { padding: "3px 8px 3px 4px", borderRadius: "5px", lineHeight: "18px" },
    "& > li[aria-selected]": { background: "var(--accent-soft)", color: "var(--ink)" },
  },
  ".cm-tooltip.cm-completionInfo": { padding: "6px 10px", margin: "0 4px", maxWidth: "260px" },
  ".cm-completionMatchedText": { textDecoration: "none", fontWeight: "700" },
  ".cm-completionDetail": {
    color: "var(--muted)",
    fontStyle: "normal",
    fontSize: "12px",
    marginLeft: "10px",
  },
  ".cm-completionIcon": { opacity: "1", width: "16px", paddingRight: "6px" },
  ".cm-completionIcon-keyword": icon("K", "accent-ink"),
  ".cm-completionIcon-function": icon("ƒ", "accent-ink"),
  ".cm-completionIcon-collection": icon("C", "success-ink"),
  ".cm-completionIcon-graph": icon("G", "success-ink"),
  ".cm-completionIcon-variable": icon("x", "warning-ink"),
  ".cm-completionIcon-attribute": icon("a", "muted"),
  ".cm-completionIcon-parameter": icon("@", "accent-ink"),
  ".cm-completionIcon-option": icon("o", "muted"),
});

/** What the query editor and the JSON view share. The browser's own search would miss the lines off screen. */
export function look(label: string): Extension {
  return [
    theme,
    highlighting,
    lineNumbers(),
    search({ top: true }),
    keymap.of(searchKeymap),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}
