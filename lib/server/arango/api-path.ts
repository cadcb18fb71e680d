import { refuse } from "@/lib/domain/failure/failure";

/** A path whose every inserted name stays one segment: apiPath`/_api/collection/${name}/count`. */
export function apiPath(parts: TemplateStringsArray, ...names: string[]): string {
  const segments = names.map((name) => {
    // A URL collapses these, whatever their spelling. Reach such keys through AQL or the array routes.
    if (/^\.{0,2}$/.test(name) || !name.isWellFormed()) refuse("invalid", `“${name}” is not a usable name.`);
    return encodeURIComponent(name);
  });
  return String.raw({ raw: parts }, ...segments);
}
