"use client";
import { createContext, use, useMemo, useState, type ReactNode } from "react";
import type { Result } from "@/lib/domain/failure/failure";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import type { Action } from "@/lib/domain/wire/action";
import { useDatabase } from "./database-context";
import { refuseUnreachable, withSignIn } from "./with-sign-in";

type Callable<Actions> = {
  [Name in keyof Actions]: Actions[Name] extends Action<infer Input, infer Output>
    ? (input: Input) => Promise<Output>
    : never;
};

const ActionsContext = createContext<Record<string, Action<unknown, unknown>>>({});

/** Hands a page's server actions down to components, which may not import from app/. Providers add up. */
export function ActionsProvider<Actions extends object>(props: {
  actions: Actions;
  children: ReactNode;
}): ReactNode {
  const inherited = use(ActionsContext);
  // Each render of the page on the server sends new references to the same actions.
  const [actions] = useState(() => ({ ...inherited, ...props.actions }));
  return <ActionsContext value={actions}>{props.children}</ActionsContext>;
}

/** The provided actions as plain functions on the open database, which throw a FailureError. */
export function useActions<Actions>(): Callable<Actions> {
  const actions = use(ActionsContext);
  const { database } = useDatabase();
  return useMemo(() => {
    const entries = Object.entries(actions).map(([name, action]) => [
      name,
      (input: unknown) =>
        withSignIn(async () =>
          parseJson<Result<unknown>>(await action(database, stringifyJson(input)).catch(refuseUnreachable)),
        ),
    ]);
    return Object.fromEntries(entries) as Callable<Actions>;
  }, [actions, database]);
}
