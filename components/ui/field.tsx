import clsx from "clsx";
import { createContext, use, useId, type ComponentProps, type ReactNode } from "react";

interface ControlAttributes {
  id?: string;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

/** What ties a control to the Field around it. Input, Textarea and Select apply it themselves. */
const FieldContext = createContext<ControlAttributes>({});

interface FieldProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  /** Shown at the end of the label's line, outside the label. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Field({ label, hint, error, aside, className, children }: FieldProps): ReactNode {
  const id = useId();
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1", className)}>
      <div className="flex items-center justify-between gap-2">
        <label htmlFor={id} className="min-w-0 text-xs font-medium wrap-anywhere">
          {label}
        </label>
        {aside}
      </div>
      <FieldContext value={{ id, "aria-invalid": error ? true : undefined, "aria-describedby": noteId }}>
        {children}
      </FieldContext>
      {noteId && (
        <p
          id={noteId}
          role={error ? "alert" : undefined}
          className={clsx("text-xs", error ? "text-danger-ink" : "text-muted")}
        >
          {error || hint}
        </p>
      )}
    </div>
  );
}

interface InputProps extends ComponentProps<"input"> {
  /** Offered while typing; any other text may be given. */
  suggestions?: string[];
}

export function Input({ className, suggestions, ...rest }: InputProps): ReactNode {
  const list = useId();
  return (
    <>
      <input
        autoComplete="off"
        spellCheck={false}
        list={suggestions && list}
        {...use(FieldContext)}
        {...rest}
        className={clsx("control", className)}
      />
      {suggestions && (
        <datalist id={list}>
          {[...new Set(suggestions)].map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
    </>
  );
}

export function Textarea({ className, ...rest }: ComponentProps<"textarea">): ReactNode {
  return (
    <textarea
      spellCheck={false}
      {...use(FieldContext)}
      {...rest}
      className={clsx("control py-1.5", className)}
    />
  );
}

export function Select({ className, ...rest }: ComponentProps<"select">): ReactNode {
  return <select {...use(FieldContext)} {...rest} className={clsx("control truncate pl-1.5", className)} />;
}

/** A Select's options. A text is both value and label. */
export function Options({ of }: { of: readonly (string | [string | number, ReactNode])[] }): ReactNode {
  return of.map((option) => {
    const [value, label] = typeof option === "string" ? [option, option] : option;
    return (
      <option key={value} value={value}>
        {label}
      </option>
    );
  });
}

interface ChoiceProps extends ComponentProps<"input"> {
  label: ReactNode;
  hint?: ReactNode;
}

function Choice({ label, hint, className, ...rest }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <div className={clsx("min-w-0", rest.disabled && "text-muted", className)}>
      <label className="flex items-start gap-2">
        <input
          aria-describedby={hint ? id : undefined}
          {...rest}
          className="mt-[3px] size-3.5 shrink-0 accent-accent"
        />
        <span className="min-w-0">{label}</span>
      </label>
      {hint && (
        <p id={id} className="pl-5.5 text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Checkbox(props: ChoiceProps): ReactNode {
  return <Choice {...props} type="checkbox" />;
}

export function Radio(props: ChoiceProps): ReactNode {
  return <Choice {...props} type="radio" />;
}
