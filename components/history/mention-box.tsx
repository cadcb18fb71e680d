import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { Textarea } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { matchingPeople, mentionAt } from "@/lib/domain/inbox/mentions";

const MAX_OFFERED = 6;

interface MentionBoxProps extends Omit<ComponentProps<typeof Textarea>, "value" | "onChange"> {
  value: string;
  onChange: (text: string) => void;
}

/** A text area that offers colleagues' names after an `@`. Arrow keys move, and Enter or Tab takes one. */
export function MentionBox({ value, onChange, onKeyDown, ...props }: MentionBoxProps): ReactNode {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const nextCaret = useRef<number>(undefined);
  /** Undefined while no names are to be offered. */
  const [caret, setCaret] = useState<number>();
  const [moved, setMoved] = useState(0);
  const mention = caret === undefined ? undefined : mentionAt(value, caret);
  const people = useRead("inbox/people", {}, { enabled: Boolean(mention) }).data ?? [];
  const offered = mention ? matchingPeople(people, mention.typed).slice(0, MAX_OFFERED) : [];
  const active = Math.min(moved, offered.length - 1);
  useLayoutEffect(() => {
    if (nextCaret.current !== undefined) box.current?.setSelectionRange(nextCaret.current, nextCaret.current);
    nextCaret.current = undefined;
  }, [value]);

  function take(name: string): void {
    const before = `${value.slice(0, mention?.start)}@${name} `;
    nextCaret.current = before.length;
    onChange(before + value.slice(caret).replace(/^ /, ""));
    setCaret(undefined);
  }

  function handleKey(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { key, ctrlKey, metaKey, shiftKey, nativeEvent } = event;
    if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(key)) setCaret(undefined);
    if (offered.length === 0 || ctrlKey || metaKey || shiftKey || nativeEvent.isComposing)
      return onKeyDown?.(event);
    if (key === "Enter" || key === "Tab") take(offered[active]!);
    else if (key === "Escape") setCaret(undefined);
    else if (key === "ArrowDown" || key === "ArrowUp")
      setMoved((active + offered.length + (key === "ArrowDown" ? 1 : -1)) % offered.length);
    else return onKeyDown?.(event);
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div className="relative flex flex-col">
      <Textarea
        {...props}
        ref={box}
        value={value}
        aria-autocomplete="list"
        aria-controls={offered.length > 0 ? id : undefined}
        aria-activedescendant={offered.length > 0 ? `${id}-${active}` : undefined}
        onChange={({ target }) => {
          onChange(target.value);
          setCaret(target.selectionStart);
          setMoved(0);
        }}
        onKeyDown={handleKey}
        onClick={() => setCaret(undefined)}
        onBlur={() => setCaret(undefined)}
      />
      {offered.length > 0 && (
        <ul
          id={id}
          role="listbox"
          aria-label="People"
          className="floating absolute inset-x-0 bottom-full z-10 mb-1 p-1"
        >
          {offered.map((name, index) => (
            <li
              key={name}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              className="cursor-pointer truncate rounded-md px-2 py-1 hover:bg-subtle aria-selected:bg-accent-soft"
              onMouseDown={(event) => {
                // The text area keeps the focus.
                event.preventDefault();
                take(name);
              }}
            >
              {name}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
