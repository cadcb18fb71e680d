import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Logo } from "@/components/shell/logo";
import { SignInForm } from "@/components/shell/session/sign-in-form";
import { localAddress } from "@/lib/domain/urls/addresses";

export const metadata: Metadata = { title: "Sign in" };

export default async function LoginPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: string }>;
}): Promise<ReactNode> {
  const { next } = await searchParams;
  return (
    <main className="flex min-h-dvh flex-col items-center justify-center gap-6 bg-frame p-6 pb-24">
      <div className="flex flex-col items-center gap-1">
        <Logo size={44} />
        <h1 className="mt-2 text-xl font-semibold tracking-tight">Edgewise</h1>
        <p className="text-muted">Model, explore and curate ArangoDB graphs.</p>
      </div>
      <div className="card w-full max-w-sm p-6 shadow-sm">
        <SignInForm next={localAddress(next)} />
      </div>
      <p className="max-w-xs text-center text-xs text-muted">
        Use your database account. On a new Edgewise that is <b>root</b>, with the password that the first
        start printed.
      </p>
    </main>
  );
}
