import {
  findSignature,
  type FunctionSignature,
  UNSUPPORTED_FUNCTIONS,
} from "@/aql-language/functions/signatures";
import { unsupported } from "@/engine/core/engine-error";
import { aqlError } from "../errors";

/** As many as ArangoDB lets a call have. */
const MAX_ARGUMENTS = 65_535;

/** Throws unless the engine has a function of that upper-case name which takes so many arguments. */
export function requireSignature(name: string, argumentCount: number): FunctionSignature {
  const feature = name.includes("::") ? "Server-side JavaScript" : UNSUPPORTED_FUNCTIONS.get(name);
  if (feature) throw unsupported(`${feature} (${name})`);
  const signature = findSignature(name);
  if (!signature) throw aqlError("functionUnknown", `usage of unknown function '${name}()'`);
  const [least, most] = [signature.minArguments, Math.min(signature.maxArguments, MAX_ARGUMENTS)];
  if (argumentCount >= least && argumentCount <= most) return signature;
  throw aqlError(
    "argumentCount",
    `invalid number of arguments for function '${name}()', expected number of arguments: minimum: ${least}, maximum: ${most}`,
  );
}
