"use client";
import { useCallback, useEffect, useRef, useState, type ReactNode } from "react";
import { Dialog } from "@/components/ui";
import { setSignInPrompt, useDatabase } from "@/components/ui/client";
import { SignInForm } from "./sign-in-form";
import { useSessionRenewal } from "./use-session-renewal";

/** Renews the session, and when it has ended asks for the password over the page, so no unsaved work is lost. */
export function SessionKeeper(): ReactNode {
  const { user } = useDatabase();
  const [asking, setAsking] = useState(false);
  const waiting = useRef<((signedIn: boolean) => void)[]>([]);
  const dismissed = useRef(false);

  useSessionRenewal(
    user,
    useCallback(() => setAsking((already) => already || !dismissed.current), []),
  );

  useEffect(() => {
    setSignInPrompt(() => {
      setAsking(true);
      return new Promise((resolve) => waiting.current.push(resolve));
    });
    return () => setSignInPrompt(undefined);
  }, []);

  function finish(signedIn: boolean): void {
    dismissed.current = !signedIn;
    setAsking(false);
    for (const resolve of waiting.current.splice(0)) resolve(signedIn);
  }

  if (!asking) return null;
  return (
    <Dialog
      title="Your session has ended"
      description="Sign in again to carry on. Your unsaved work is still here."
      onClose={() => finish(false)}
    >
      <SignInForm user={user} onSignedIn={() => finish(true)} />
      <a href="/login" className="link self-center text-xs">
        Use another account
      </a>
    </Dialog>
  );
}
