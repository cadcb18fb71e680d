/** What each floor may import, besides itself. */
export const FLOORS = {
  app: ["components", "lib/api", "lib/server", "lib/domain"],
  components: ["lib/api", "lib/domain", "aql-language"],
  "lib/api": ["lib/server", "lib/domain"],
  "lib/server": ["lib/domain", "aql-language"],
  "lib/domain": ["aql-language"],
  cli: ["lib/server", "lib/domain", "engine", "package.json"],
  engine: ["aql-language"],
  "aql-language": [],
};

/** The floors that have a folder for each feature, and their folders that are open to all and know no feature. */
export const COMMON = {
  components: ["ui"],
  "lib/server": [
    "arango",
    "catalogue",
    "changes",
    "constraints",
    "process",
    "session",
    "team",
    "telemetry",
    "work",
    "worker",
  ],
};

/** The files that a feature offers to the others on its floor. The rest are its own. */
export const OFFERS = {
  "components/changes": [
    "batch-status",
    "bypass-notice",
    "proposal-name-field",
    "toast-saved",
    "use-pending-changes",
    "use-submit-changes",
    "use-written",
  ],
  "components/cleaning": ["clean-dialog"],
  "components/console": ["editor/aql-text", "result/use-handover", "saved-query-runner"],
  "components/curation": ["merge/merge-button"],
  "components/editor": [
    "delete-documents-dialog",
    "form/attribute-field",
    "form/conflict-dialog",
    "form/use-save-document",
    "form/use-unsaved-draft",
    "new-document-dialog",
    "new-edge-dialog",
    "new-vertex-dialog",
    "panel/document-panel",
    "picker/vertex-picker",
  ],
  "components/facets": ["facet-list", "facet-view", "table-facets"],
  "components/history": ["byline", "comments", "more-button", "no-history-notice", "timeline"],
  "components/inbox": ["unread-count"],
  "components/live": ["presence"],
  "components/modeller": [
    "history/comparison-diagram",
    "review/plan-dialog",
    "review/plan-view",
    "review/step-list",
    "diagram/graph-thumbnail",
    "diagram/model-sketch",
  ],
  "components/patterns": ["saved/ask-parameters", "saved/pattern-buttons", "saved/use-saved-patterns"],
  "components/proposals": ["open-proposal-count", "propose-switch"],
  "components/search": ["search-footer", "search-index-offer", "use-vertex-search", "vertex-match"],
  "components/shell": ["administrators-only", "session/own-password-dialog"],
  "components/team": [
    "save-item-dialog",
    "saved-item-list",
    "team-gate",
    "use-saved-items",
    "use-team-disabled-reason",
  ],
  "components/transfer": [
    "backup/back-up-all-dialog",
    "backup/copy-database-dialog",
    "backup/unfinished-restores",
    "export/export-menu",
  ],
  "components/work": ["unfinished-notice"],
  "lib/server/admin": ["databases/manage-databases", "users/collection-grants", "users/read-rights"],
  "lib/server/console": ["explain-query"],
  "lib/server/editor": ["collection-shape"],
  "lib/server/explorer": ["look-up"],
  "lib/server/history": ["comments", "revert"],
  "lib/server/migrations": ["ledger", "preview-migrations", "run-migration", "undo-migration"],
  "lib/server/modeller": [
    "apply-model",
    "make-plan",
    "read-live-state",
    "record-model-change",
    "document-counter",
  ],
  "lib/server/patterns": ["find-matches", "team-patterns"],
  "lib/server/proposals": ["list-pending"],
  "lib/server/table": ["count-matching"],
  "lib/server/transfer": [
    "import/finish-import",
    "import/import-files",
    "import/import-run",
    "import/read/escape-key",
    "import/read/row",
  ],
};

/** Within these, no folders may import each other, whether directly or through others. */
export const ACYCLIC = ["app", "components", "lib", "cli", "aql-language"];
