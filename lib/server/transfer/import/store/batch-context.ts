import type { Target } from "@/lib/domain/transfer/mapping";
import type { Note } from "../read/row";
import type { Destinations } from "./destinations";
import type { Store } from "./store";

/** What the steps before a batch's write have to work with. */
export interface BatchContext {
  store: Store;
  destinations: Destinations;
  target: Target;
  note: Note;
}
