import { useState, type ReactNode } from "react";
import { Button, Notice, toastFailure } from "@/components/ui";
import { CONVERSION_WORDS } from "@/lib/domain/migrations/describe-migration";
import { fieldOf, showValue, type FieldMigration } from "@/lib/domain/migrations/migrate-fields";
import { offeredMigrations } from "@/lib/domain/model/migrating/offered-migrations";
import type { CollectionModel } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";
import { MigrationDialog } from "./migration-dialog";
import { useAddMigration } from "./use-add-migration";

function wordsFor(offer: FieldMigration): [text: string, button: string] {
  switch (offer.op) {
    case "rename-field":
      return [`The documents still have their values under ${offer.from}.`, `Move them to ${offer.to}`];
    case "remove-field":
      return [`The documents still have their values of ${offer.field}.`, "Remove them too"];
    case "convert-field":
      return [
        `The values of ${offer.field} still have their old type.`,
        `Convert them to ${CONVERSION_WORDS[offer.to]}…`,
      ];
    case "fill-field":
      return [`Some documents may lack ${offer.field}.`, `Fill it with ${showValue(offer.value ?? null)}`];
  }
}

/** A rule changes no document, so each edit that the data should follow is offered its migration. */
export function MigrationOffers({ collection }: { collection: CollectionModel }): ReactNode {
  const { live, model, editDisabledReason } = useDraft();
  const addMigration = useAddMigration();
  const [opened, setOpened] = useState<FieldMigration>();
  if (editDisabledReason) return null;

  function accept(offer: FieldMigration): void {
    try {
      // A conversion has settings of its own.
      if (offer.op === "convert-field") setOpened(offer);
      else addMigration(offer);
    } catch (error) {
      toastFailure(error);
    }
  }

  return (
    <>
      {offeredMigrations(live, model, collection).map((offer) => {
        const [text, button] = wordsFor(offer);
        return (
          <Notice key={`${offer.op} ${fieldOf(offer)}`} tone="warning">
            <p>{text}</p>
            <Button size="sm" className="mt-1.5 max-w-full" onClick={() => accept(offer)}>
              <span className="truncate">{button}</span>
            </Button>
          </Notice>
        );
      })}
      {opened && (
        <MigrationDialog collection={collection} initial={opened} onClose={() => setOpened(undefined)} />
      )}
    </>
  );
}
