import {
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from "react";
import { attributeLabel } from "@/components/editor/form/attribute-field";
import { TypeMenu } from "@/components/ui/documents/type-menu";
import { isComposing } from "@/components/ui/grid/move-cursor";
import { fieldValueOf } from "@/lib/domain/changes/field-value";
import type { Json } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import type { CellEditing } from "./use-cell-draft";

export type Direction = "up" | "down" | "left" | "right";

interface CellInputProps extends ComponentProps<"textarea"> {
  ref: RefObject<HTMLTextAreaElement | null>;
  editing: CellEditing;
  /** The values that the column's rule allows, if it lists them. */
  choices: Json[] | undefined;
  /** The first text that is typed into a closed cell. */
  onType: (text: string) => void;
  onMoveOn: (direction: Direction) => void;
}

const MAX_CHOICES = 12;

/**
 * One text box for every cell. It has the focus even while nothing is edited and it cannot be seen, so an input method
 * can start in it, and no key falls between one cell and the next. `onKeyDown` gets the keys of a closed cell.
 */
export function CellInput({
  ref,
  editing,
  choices,
  onType,
  onMoveOn,
  onKeyDown,
  ...box
}: CellInputProps): ReactNode {
  const { draft, change, commit, cancel } = editing;
  const [isOpen, isLoading] = [Boolean(draft), Boolean(draft?.loading)];
  const noteId = useId();
  const toEnd = useEffectEvent(() => draft && !draft.replaces && ref.current?.setSelectionRange(1e9, 1e9));
  useLayoutEffect(() => void toEnd(), [isOpen, isLoading]);

  const pressed = useEffectEvent(({ target }: PointerEvent) => {
    const isElsewhere =
      !ref.current?.parentElement?.contains(target as Node) &&
      !(target as Element).closest("[role=menu], [role=dialog]");
    if (isElsewhere) commit();
  });
  useEffect(() => {
    if (!isOpen) return;
    const listener = (event: PointerEvent): void => pressed(event);
    document.addEventListener("pointerdown", listener, true);
    return () => document.removeEventListener("pointerdown", listener, true);
  }, [isOpen]);

  function type(text: string): void {
    if (!draft) return onType(text);
    const { type: kind, text: before } = draft.field;
    // A text box turns every line end into \n, so text that had \r\n gets it back.
    change({
      type: kind === "null" ? "text" : kind,
      text: before.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text,
    });
  }

  function onKey(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (isComposing(event)) return;
    if (!draft) return onKeyDown?.(event);
    const { key, shiftKey, altKey, currentTarget: input } = event;
    const leavesByArrow = draft.replaces && !input.value.includes("\n");
    const directions: Record<string, Direction | false> = {
      Enter: "down",
      Tab: shiftKey ? "left" : "right",
      ArrowUp: leavesByArrow && "up",
      ArrowDown: leavesByArrow && "down",
    };
    const direction = directions[key];
    if (key === "Escape") cancel();
    else if (key === "Enter" && (altKey || shiftKey)) {
      input.setRangeText("\n", input.selectionStart, input.selectionEnd, "end");
      type(input.value);
    } else if (!direction) return;
    else if (commit()) onMoveOn(direction);
    event.preventDefault();
  }

  const offered = choices ?? (draft?.field.type === "boolean" ? [true, false] : []);
  return (
    <div className={draft ? "floating pointer-events-auto flex flex-col rounded-sm" : "opacity-0"}>
      <textarea
        {...box}
        ref={ref}
        rows={1}
        spellCheck={false}
        autoCapitalize="off"
        aria-label={draft ? attributeLabel(draft.name) : "Current cell"}
        aria-invalid={draft?.problem ? true : undefined}
        aria-describedby={draft?.problem && noteId}
        placeholder={isLoading ? "Loading…" : draft?.field.type === "null" ? "null" : undefined}
        value={draft && draft.field.type !== "null" ? draft.field.text.replace(/\r\n?/g, "\n") : ""}
        onChange={({ target }) => type(target.value)}
        onKeyDown={onKey}
        className="block field-sizing-content max-h-56 min-h-8 min-w-full resize-none rounded-sm bg-surface px-2.5 py-1.5 outline-2 -outline-offset-1 outline-accent-ink aria-invalid:outline-danger"
      />
      {draft && (
        <div
          className="flex flex-col gap-1 px-2.5 py-1.5 text-xs"
          onFocus={({ target, currentTarget }) => currentTarget.contains(target) && ref.current?.focus()}
        >
          {draft.problem && (
            <p id={noteId} role="alert" className="max-w-72 text-danger-ink">
              {draft.problem}
            </p>
          )}
          <div className="flex flex-wrap gap-1 empty:hidden">
            {offered.slice(0, MAX_CHOICES).map((choice, at) => (
              <button
                key={at}
                type="button"
                onClick={() => commit(fieldValueOf(choice))}
                className="rounded bg-subtle px-1.5 py-0.5 hover:bg-accent-soft"
              >
                {previewOf(choice, 40)}
              </button>
            ))}
          </div>
          <div className="flex items-center justify-between gap-3 text-muted">
            Enter saves, Esc cancels
            <TypeMenu value={draft.field} of="the cell" onChange={change} />
          </div>
        </div>
      )}
    </div>
  );
}
