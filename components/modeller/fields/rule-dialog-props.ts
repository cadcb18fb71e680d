import type { JsonObject } from "@/lib/arango/exact-json";

export interface RuleDialogProps {
  /** The whole collection's. */
  rule: JsonObject;
  onChange: (rule: JsonObject) => void;
  onClose: () => void;
}
