import { $ZodError } from "zod/v4/core";
import { sentence } from "@/lib/domain/text/format";
import { DatabaseError, ERROR, UnreachableError } from "./database-error";
import { FailureError, type Failure, type FailureKind } from "./failure";

const KIND_BY_STATUS: Record<number, FailureKind> = {
  400: "invalid",
  404: "not-found",
  409: "conflict",
  412: "conflict",
  413: "limit",
  501: "unsupported",
  502: "unavailable",
  503: "unavailable",
  504: "unavailable",
};

const ASK_FOR_RIGHTS = "Ask an administrator for the right.";

/** Plainer words for the errors whose own text says too little. */
const REWORDED: Record<number, Partial<Failure>> = {
  [ERROR.readOnly]: {
    kind: "forbidden",
    message: "You may read this but not change it.",
    advice: ASK_FOR_RIGHTS,
  },
  [ERROR.diskFull]: {
    kind: "unavailable",
    message: "The database's disk is full.",
    advice: "Free some space, then try again.",
  },
  [ERROR.resourceLimit]: { kind: "limit", advice: "Ask for less at a time." },
  [ERROR.conflict]: {
    message: "Someone else changed this meanwhile.",
    advice: "Load it again, then repeat the change.",
  },
  [ERROR.documentNotFound]: { message: "That document does not exist.", advice: "It may have been deleted." },
  [ERROR.databaseNotFound]: { message: "That database does not exist." },
  [ERROR.duplicateName]: { message: "That name is taken.", advice: "Choose another." },
  [ERROR.duplicateGraph]: {
    message: "A graph with that name exists already.",
    advice: "Choose another name.",
  },
  [ERROR.queryKilled]: {
    kind: "limit",
    message: "The query was stopped: it ran out of time, or someone ended it.",
  },
  [ERROR.cursorNotFound]: {
    message: "The server no longer holds the rest of this result.",
    advice: "Run it again.",
  },
};

function describeDatabaseError({ status, errorNum, message }: DatabaseError): Failure {
  const failure: Failure = {
    kind: KIND_BY_STATUS[status] ?? "invalid",
    message: sentence(message),
    errorNum,
  };
  if (status === 401) {
    // The server answers alike for a database that is closed to this user and one that does not exist.
    const closed = "This database does not exist, or you have no access to it.";
    Object.assign(failure, { kind: "forbidden", message: closed, advice: ASK_FOR_RIGHTS });
  } else if (status === 403 && (errorNum ?? ERROR.forbidden) === ERROR.forbidden) {
    const reason = /^forbidden$/i.test(message) ? "" : ` (${message})`;
    Object.assign(failure, {
      kind: "forbidden",
      message: `You lack the right to do this${reason}.`,
      advice: ASK_FOR_RIGHTS,
    });
  }
  return {
    ...failure,
    ...REWORDED[errorNum ?? 0],
    ...(errorNum === ERROR.readOnly && smartEdgeWords(message)),
  };
}

/** A coordinator also locks the hidden parts of a smart edge collection, which take no grants. */
function smartEdgeWords(message: string): Partial<Failure> | undefined {
  const collection = /: _(?:local|from|to)_(.+) \[\w+\]/.exec(message)?.[1];
  if (collection === undefined) return undefined;
  return {
    message:
      `In a cluster, changing the edges of ${collection} needs the right to administer the database. ArangoDB keeps ` +
      "those of a SmartGraph or EnterpriseGraph in system collections, which a right on the collection does not reach.",
    advice: "Ask for the Administrator preset, or ask an administrator to make the change.",
  };
}

/** Turns anything thrown into words for the user. */
export function describeFailure(error: unknown): Failure {
  if (error instanceof FailureError) return error.failure;
  if (error instanceof DatabaseError) return describeDatabaseError(error);
  if (error instanceof UnreachableError) {
    const advice = error.mayHaveArrived
      ? "If you were changing something, check whether it was saved before you try again."
      : "Check that it is running, then try again.";
    return { kind: "unavailable", message: error.message, advice };
  }
  if (error instanceof $ZodError) {
    const { message = "This input is not valid.", path = [] } = error.issues[0] ?? {};
    const field = path.join(".") || undefined;
    // Our own messages are sentences; zod's stock ones are fragments that do not say what they are about.
    return {
      kind: "invalid",
      message: message.endsWith(".") || !field ? message : `${field}: ${message}.`,
      field,
    };
  }
  if (error instanceof Error && /^(AbortError|ResponseAborted)$/.test(error.name)) {
    return { kind: "cancelled", message: "Cancelled." };
  }
  const cause = error instanceof Error ? error.message : String(error);
  return {
    kind: "fault",
    message: `Edgewise ran into a fault: ${sentence(cause)}`,
    advice: "Try again, and report it if it stays.",
  };
}
