import { clsx } from "clsx";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Checkbox, IconButton } from "@/components/ui";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { sameJson } from "@/lib/domain/json/same-json";
import type { Answer } from "@/lib/domain/patterns/answer";
import { nameOfPart } from "@/lib/domain/patterns/describe-pattern";
import { changeStep, removeStep } from "@/lib/domain/patterns/edit-pattern";
import { mayRepeat } from "@/lib/domain/patterns/legs";
import { canChain, waysFrom, type GraphAccess } from "@/lib/domain/patterns/model-steps";
import {
  childrenOf,
  collectionsOfPart,
  isCounted,
  matchedParts,
  samePart,
  stepTo,
  type Part,
  type Pattern,
  type Step,
} from "@/lib/domain/patterns/pattern";
import { formatNumber } from "@/lib/domain/text/format";
import { AddStep } from "./add-step";
import { Conditions } from "./conditions";
import { AmountWord, CountWord, DirectionWord, HopsWord } from "./step-words";

interface SentenceProps {
  access: GraphAccess;
  pattern: Pattern;
  /** Of a search for this pattern that has ended whole. */
  found?: Answer["found"];
  onChange: (pattern: Pattern) => void;
}
type LineProps = SentenceProps & { node: number };

function PartName({
  pattern,
  found,
  part,
}: Pick<SentenceProps, "pattern" | "found"> & { part: Part }): ReactNode {
  const collections = collectionsOfPart(pattern, part);
  const isMatched = matchedParts(pattern).some((other) => samePart(other, part));
  const count = isMatched ? found?.[part.node]?.[part.edges ? "edges" : "vertices"] : undefined;
  const name = collections.join(" or ");
  return (
    <span
      className={clsx(
        "inline-flex h-7 min-w-0 items-center gap-1.5 font-medium",
        !part.edges && "rounded-full border border-line-strong bg-surface pr-2.5 pl-1.5",
      )}
    >
      <CollectionIcon
        name={collections[0]!}
        className={clsx(
          "size-4",
          part.edges && stepTo(pattern, part.node).direction === "inbound" && "rotate-180",
        )}
      />
      <span className="truncate">
        {name}
        {!part.edges && (
          <span className="font-normal text-muted">{nameOfPart(pattern, part).slice(name.length)}</span>
        )}
      </span>
      {count !== undefined && (
        <span
          title={`Different ${part.edges ? "edges" : "vertices"} in the matches`}
          className="rounded-full bg-subtle px-1.5 text-xs font-normal whitespace-nowrap text-muted tabular-nums"
        >
          {formatNumber(count)} found
        </span>
      )}
    </span>
  );
}

function StepWords({ access, pattern, found, node, onChange }: LineProps): ReactNode {
  const step = stepTo(pattern, node);
  const { collections } = pattern.nodes[node]!;
  const part = { node, edges: true };
  const word = { step, onChange: (changes: Partial<Step>) => onChange(changeStep(pattern, node, changes)) };
  const ends = collections.join(" or ");
  const directions = waysFrom(access, pattern.nodes[step.from]!.collections)
    .filter((way) => way.edges === step.edges && sameJson(way.collections, collections))
    .map(({ direction }) => direction);
  return (
    <>
      {childrenOf(pattern, step.from)[0] !== node && <span className="-mr-1.5 pl-1.5">and</span>}
      <AmountWord {...word} ends={ends} />
      <PartName pattern={pattern} found={found} part={part} />
      <Conditions pattern={pattern} part={part} onChange={onChange} />
      {(canChain(access, step.edges) || step.maxHops > 1) && <HopsWord {...word} />}
      <DirectionWord {...word} allowed={directions} />
      {isCounted(step) && step.counts === "vertices" && <CountWord {...word} ends={ends} />}
    </>
  );
}

function Line(props: LineProps): ReactNode {
  const { access, pattern, found, node, onChange } = props;
  const children = childrenOf(pattern, node);
  const name = nameOfPart(pattern, { node });
  return (
    <li>
      <div role="group" aria-label={name} className="flex flex-wrap items-center gap-1.5 py-1">
        {node === 0 ? <span className="pr-0.5">Find</span> : <StepWords {...props} />}
        <PartName pattern={pattern} found={found} part={{ node }} />
        <Conditions pattern={pattern} part={{ node }} onChange={onChange} />
        <AddStep access={access} pattern={pattern} node={node} onChange={onChange} />
        {node > 0 && (
          <IconButton
            size="sm"
            label={`Remove the step to ${name}`}
            icon={<X />}
            onClick={() => onChange(removeStep(pattern, node))}
          />
        )}
      </div>
      {children.length > 0 && (
        <ul className="ml-3 border-l border-line-strong pl-3">
          {children.map((child) => (
            <Line key={child} {...props} node={child} />
          ))}
        </ul>
      )}
    </li>
  );
}

/** The pattern as a sentence, a line for each step, in which every word can be changed. */
export function Sentence(props: SentenceProps): ReactNode {
  const { pattern, onChange } = props;
  return (
    <>
      <ul>
        <Line {...props} node={0} />
      </ul>
      {mayRepeat(pattern) && (
        <Checkbox
          className="mt-1.5 text-muted"
          label="A vertex may appear twice in one match"
          checked={pattern.allowsRepeats}
          onChange={({ target }) => onChange({ ...pattern, allowsRepeats: target.checked })}
        />
      )}
    </>
  );
}
