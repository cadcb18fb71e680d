import { CircleHelp } from "lucide-react";
import { Fragment, useState, type ReactNode } from "react";
import { VertexPicker } from "@/components/editor/picker/vertex-picker";
import { Field, Popover } from "@/components/ui";
import { captionOf, type StoredDocument } from "@/lib/domain/changes/document";
import type { Condition } from "@/lib/domain/filter/condition";
import {
  describeChosen,
  describeComparison,
  describeCondition,
  nameOfPart,
} from "@/lib/domain/patterns/describe-pattern";
import { changeNode, changeTests } from "@/lib/domain/patterns/edit-pattern";
import {
  collectionsOfPart,
  MAX_CONDITIONS,
  testsOfPart,
  type Part,
  type Pattern,
} from "@/lib/domain/patterns/pattern";
import { AttributeChoice } from "./attribute-choice";
import { Chip, Removable } from "./chip";
import { ConditionForm } from "./condition-form";

interface ConditionsProps {
  pattern: Pattern;
  part: Part;
  onChange: (pattern: Pattern) => void;
}

const FORM = "w-88 p-3";

function NewCondition({ pattern, part, onChange }: ConditionsProps): ReactNode {
  const [stage, setStage] = useState<"vertex" | Condition>();
  const collections = collectionsOfPart(pattern, part);
  function chooseVertex(vertex: StoredDocument): void {
    const others = pattern.nodes[part.node]!.chosen?.filter(({ id }) => id !== vertex._id) ?? [];
    onChange(
      changeNode(pattern, part.node, { chosen: [...others, { id: vertex._id, caption: captionOf(vertex) }] }),
    );
  }
  if (!stage)
    return (
      <AttributeChoice
        collections={collections}
        onChoose={setStage}
        onChooseVertex={part.edges ? undefined : () => setStage("vertex")}
      />
    );
  return stage === "vertex" ? (
    <Field label="Vertex">
      <VertexPicker autoFocus collections={collections} onPick={chooseVertex} />
    </Field>
  ) : (
    <ConditionForm
      collections={collections}
      initial={{ condition: stage }}
      onDone={(test) => onChange(changeTests(pattern, part, [...testsOfPart(pattern, part), test]))}
    />
  );
}

/** "where Country is Germany and …", for a node's vertices or a step's edges. */
export function Conditions({ pattern, part, onChange }: ConditionsProps): ReactNode {
  const [open, setOpen] = useState<number | "new">();
  const tests = testsOfPart(pattern, part);
  const chosen = part.edges ? undefined : pattern.nodes[part.node]!.chosen;
  const stateOf = (which: typeof open): { open: boolean; onOpenChange: (isOpen: boolean) => void } => ({
    open: open === which,
    onOpenChange: (isOpen) =>
      setOpen((current) => (isOpen ? which : current === which ? undefined : current)),
  });
  function change(next: Pattern): void {
    setOpen(undefined);
    onChange(next);
  }
  return (
    <>
      {chosen && (
        <Removable
          name={describeChosen(chosen)}
          onRemove={() => change(changeNode(pattern, part.node, { chosen: undefined }))}
        >
          <span className="truncate pl-2 leading-7 font-medium">{describeChosen(chosen)}</span>
        </Removable>
      )}
      {tests.map((test, place) => {
        const [text, comparison] = [describeCondition(test.condition), describeComparison(test.condition)];
        const trigger = (
          <Chip look="condition" title={test.isAsked ? "Its value is asked for each time" : undefined}>
            {comparison}
            <b className="font-semibold">{text.slice(comparison.length)}</b>
            {test.isAsked && <CircleHelp aria-hidden className="-mt-0.5 ml-1 inline size-3.5" />}
          </Chip>
        );
        return (
          <Fragment key={place}>
            <span>{place === 0 ? "where" : "and"}</span>
            <Removable
              name={text}
              onRemove={() => change(changeTests(pattern, part, tests.toSpliced(place, 1)))}
            >
              <Popover label="Condition" trigger={trigger} className={FORM} {...stateOf(place)}>
                <ConditionForm
                  collections={collectionsOfPart(pattern, part)}
                  initial={test}
                  onDone={(next) => change(changeTests(pattern, part, tests.with(place, next)))}
                />
              </Popover>
            </Removable>
          </Fragment>
        );
      })}
      {tests.length < MAX_CONDITIONS && (
        <Popover
          label="Condition"
          className={FORM}
          {...stateOf("new")}
          trigger={
            <Chip look="add" aria-label={`Add a condition on ${nameOfPart(pattern, part)}`}>
              condition
            </Chip>
          }
        >
          <NewCondition pattern={pattern} part={part} onChange={change} />
        </Popover>
      )}
    </>
  );
}
