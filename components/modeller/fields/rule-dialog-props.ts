import type { JsonObject } from "@/lib/domain/json/exact-json";

export interface RuleDialogProps {
  /** The whole collection's. */
  rule: JsonObject;
  onChange: (rule: JsonObject) => void;
  onClose: () => void;
}
