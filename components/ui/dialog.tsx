import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "./button";
import { pauseLive } from "./live-pause";

const WIDTHS = { sm: "max-w-md", md: "max-w-xl", lg: "max-w-3xl", xl: "max-w-5xl" };

interface DialogProps {
  title: string;
  description?: ReactNode;
  size?: keyof typeof WIDTHS;
  onClose: () => void;
  /** Makes the dialog a form, sent by Enter or by a `type="submit"` button in the footer. */
  onSubmit?: () => void;
  footer?: ReactNode;
  children?: ReactNode;
}

/** Open for as long as it is rendered. A click beside it does not close it, as that would lose typed text. */
export function Dialog({
  title,
  description,
  size = "sm",
  onClose,
  onSubmit,
  footer,
  children,
}: DialogProps): ReactNode {
  const [opener] = useState(() => globalThis.document?.activeElement as HTMLElement | null);
  // What the user is about to confirm must hold still.
  useEffect(() => pauseLive(), []);
  const Body = onSubmit ? "form" : "div";
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 flex items-start justify-center bg-black/40 p-4 pt-[10vh] dark:bg-black/60">
          <Radix.Content
            {...(!description && { "aria-describedby": undefined })}
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={() => opener?.focus()}
            className={clsx("floating relative flex max-h-[84vh] w-full flex-col outline-none", WIDTHS[size])}
          >
            <div className="px-5 pt-4 pr-12">
              <Radix.Title className="text-base font-semibold wrap-anywhere">{title}</Radix.Title>
              {description && (
                <Radix.Description className="mt-0.5 text-muted">{description}</Radix.Description>
              )}
            </div>
            <Body
              noValidate={onSubmit && true}
              className="flex min-h-0 flex-col"
              onSubmit={(event) => {
                event.preventDefault();
                // React bubbles events out of a portal, into any form that opened this dialog.
                event.stopPropagation();
                onSubmit?.();
              }}
            >
              <div className="flex min-h-0 flex-col gap-3 overflow-y-auto px-5 py-4 empty:py-2">
                {children}
              </div>
              {footer && (
                <div className="flex items-center justify-end gap-2 border-t px-5 py-3">{footer}</div>
              )}
            </Body>
            <Button
              variant="ghost"
              size="sm"
              icon={<X />}
              aria-label="Close"
              onClick={onClose}
              className="absolute top-3 right-3"
            />
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
