// What a tab drew when its page was left, for a reload. It lies in the tab's own storage, and is read once.
import { z } from "zod";
import { packedViewSchema, packView, withoutEdgeIds } from "@/lib/domain/explorer/packed-view";
import { cameraViewSchema, type SavedView } from "@/lib/domain/explorer/saved-view";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { decodeStored } from "@/lib/domain/json/stored-json";

const KEY = JSON.stringify(["edgewise", "picture", 1]);

const keptSchema = z.object({
  user: z.string(),
  address: z.string(),
  camera: cameraViewSchema.optional(),
  /** Absent where the picture is just what the address draws, which is then read anew. */
  view: packedViewSchema.optional(),
  /** The style came with a view or link, and is not the user's own. */
  hasViewStyle: z.boolean(),
});

export type KeptPicture = z.output<typeof keptSchema>;

const address = (): string => location.pathname + location.search;

export function keepPicture({
  view,
  ...rest
}: Omit<KeptPicture, "view" | "address"> & { view?: SavedView }): void {
  const packed = view && packView(view);
  for (const attempt of [packed, packed && withoutEdgeIds(packed)]) {
    try {
      return sessionStorage.setItem(KEY, stringifyJson({ ...rest, address: address(), view: attempt }));
    } catch {
      // Storage is full, or closed. The page is going, so there is nobody to tell.
    }
  }
}

/** Only after a reload, or a return from another site: an address that is opened on purpose draws what it says. */
export function takeKeptPicture(user: string): KeptPicture | undefined {
  const text = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation?.type !== "reload" && navigation?.type !== "back_forward") return undefined;
  const { value, damaged } = decodeStored<KeptPicture | undefined>(text, keptSchema, undefined);
  return !damaged && value?.user === user && value.address === address() ? value : undefined;
}
