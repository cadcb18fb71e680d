"use client";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { FailureState } from "@/components/ui/empty-state";
import { describeFailure } from "@/lib/domain/failure/describe-failure";

export default function PageError({ error }: { error: Error }): ReactNode {
  const reload = <Button onClick={() => window.location.reload()}>Reload the page</Button>;
  return <FailureState failure={describeFailure(error)} actions={reload} />;
}
