"use client";
import clsx from "clsx";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { useControlRef } from "./page-controls";
import { Spinner } from "./spinner";
import { Tooltip } from "./tooltip";

const VARIANTS = {
  primary: "bg-accent text-white hover:brightness-110",
  secondary: "border border-line-strong bg-surface hover:bg-subtle",
  ghost: "text-muted hover:bg-subtle hover:text-ink aria-pressed:bg-accent-soft aria-pressed:text-accent-ink",
  /** The button that destroys. */
  danger: "bg-danger text-white hover:brightness-110",
  /** A button that leads to the one that destroys. */
  "danger-quiet": "text-danger-ink hover:bg-danger-soft",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: "sm" | "md";
  /** An element, such as `<Plus />`. */
  icon?: ReactNode;
}

function classesOf({ variant = "secondary", size = "md" }: Look, iconOnly: boolean): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap transition-colors",
    "disabled:pointer-events-none disabled:opacity-50 aria-disabled:cursor-not-allowed aria-disabled:opacity-50",
    VARIANTS[variant],
    size === "sm" ? ["h-7 text-xs", iconOnly ? "w-7" : "px-2"] : ["h-8 text-sm", iconOnly ? "w-8" : "px-3"],
  );
}

interface ButtonProps extends ComponentProps<"button">, Look {
  busy?: boolean;
  /** Disables the button, but leaves it within reach of the keyboard so that it can say why. */
  disabledReason?: string | false;
  tooltip?: string;
}

export function Button({
  variant,
  size,
  icon,
  busy,
  disabledReason,
  tooltip,
  className,
  children,
  onClick,
  ref,
  ...rest
}: ButtonProps): ReactNode {
  const inert = Boolean(busy || disabledReason);
  const button = (
    <button
      type="button"
      data-button
      ref={useControlRef(icon, ref)}
      {...rest}
      aria-disabled={inert || undefined}
      {...(disabledReason && { "aria-description": disabledReason })}
      onClick={inert ? (event) => event.preventDefault() : onClick}
      className={clsx(classesOf({ variant, size }, !children), className)}
    >
      {busy ? <Spinner /> : icon}
      {children}
    </button>
  );
  return disabledReason === undefined && !tooltip ? (
    button
  ) : (
    <Tooltip text={disabledReason || tooltip}>{button}</Tooltip>
  );
}

export function IconButton({ label, ...rest }: Omit<ButtonProps, "children"> & { label: string }): ReactNode {
  return <Button variant="ghost" aria-label={label} tooltip={label} {...rest} />;
}

export function LinkButton({
  variant,
  size,
  icon,
  className,
  children,
  ref,
  ...rest
}: ComponentProps<typeof Link> & Look): ReactNode {
  return (
    <Link
      data-button
      ref={useControlRef(icon, ref)}
      prefetch={false}
      {...rest}
      className={clsx(classesOf({ variant, size }, !children), className)}
    >
      {icon}
      {children}
    </Link>
  );
}
