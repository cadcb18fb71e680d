import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { Button } from "./button";
import { FailureState } from "./empty-state";
import { Loading } from "./spinner";

/** The loading and failed states of a read. Data that has loaded stays, even if reloading it fails. */
export function ReadView<T>({
  read,
  children,
}: {
  read: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}): ReactNode {
  if (read.data !== undefined) return children(read.data);
  if (!read.error) return <Loading />;
  return (
    <FailureState
      failure={describeFailure(read.error)}
      actions={<Button onClick={() => read.refetch()}>Try again</Button>}
    />
  );
}
