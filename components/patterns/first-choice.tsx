import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Button, EmptyState, PageBody, Section } from "@/components/ui";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { firstCollections, type GraphAccess } from "@/lib/domain/patterns/model-steps";

interface FirstChoiceProps {
  access: GraphAccess;
  onChoose: (collection: string) => void;
  /** The saved patterns. */
  children: ReactNode;
}

export function FirstChoice({ access, onChoose, children }: FirstChoiceProps): ReactNode {
  const collections = firstCollections(access);
  if (collections.length === 0) {
    return (
      <EmptyState icon={<Lock />} title="There are no vertices to look for">
        This graph has no vertex collection that you may read. Add one in the model, or ask an administrator
        for the right.
      </EmptyState>
    );
  }
  return (
    <PageBody narrow>
      <Section
        title="What are you looking for?"
        description="Choose a collection. Then add conditions, and steps along the model. The answer follows as you go."
      >
        <div className="flex flex-wrap gap-2">
          {collections.map((name) => (
            <Button
              key={name}
              className="rounded-full!"
              icon={<CollectionIcon name={name} />}
              onClick={() => onChoose(name)}
            >
              {name}
            </Button>
          ))}
        </div>
      </Section>
      <Section title="Saved patterns">
        <div className="card p-1">{children}</div>
      </Section>
    </PageBody>
  );
}
