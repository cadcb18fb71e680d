import type { ReactNode } from "react";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { pathLabel } from "@/lib/domain/changes/edits";
import { sameJson } from "@/lib/domain/json/same-json";
import { nameOfPart } from "@/lib/domain/patterns/describe-pattern";
import {
  collectionsOfPart,
  matchedNodes,
  matchedParts,
  samePart,
  type Part,
  type Pattern,
  type View,
} from "@/lib/domain/patterns/pattern";
import { ViewChoice } from "./view-bar";

interface ViewChoicesProps {
  pattern: Pattern;
  onChange: (view: View) => void;
}

function GroupChoices({
  pattern,
  view,
  onChange,
}: ViewChoicesProps & { view: Extract<View, { kind: "groups" }> }): ReactNode {
  const { attributes } = useAttributes(collectionsOfPart(pattern, view.by));
  const parts = matchedParts(pattern).map((part): [Part, string] => [part, nameOfPart(pattern, part)]);
  const listed = attributes.map(({ path, name }): [string[], string] => [path, name]);
  const paths: typeof listed = [[[], `each ${view.by.edges ? "edge" : "vertex"}`], ...listed];
  if (!paths.some(([path]) => sameJson(path, view.path))) paths.push([view.path, pathLabel(view.path)]);
  return (
    <>
      <ViewChoice
        label="Count"
        options={parts}
        isChosen={(part) => samePart(part, view.count)}
        onChange={(count) => onChange({ ...view, count })}
      />
      <ViewChoice
        label="by"
        options={paths}
        isChosen={(path) => sameJson(path, view.path)}
        onChange={(path) => onChange({ ...view, path })}
      />
      {parts.length > 1 && (
        <ViewChoice
          label="of"
          options={parts}
          isChosen={(part) => samePart(part, view.by)}
          onChange={(by) => onChange({ ...view, by, path: [] })}
        />
      )}
    </>
  );
}

/** What is listed, or what is counted by what. */
export function ViewChoices({ pattern, onChange }: ViewChoicesProps): ReactNode {
  const { view } = pattern;
  const nodes = matchedNodes(pattern);
  if (view.kind === "groups") return <GroupChoices pattern={pattern} view={view} onChange={onChange} />;
  if (view.kind === "picture" || (nodes.length === 1 && view.kind === "vertices")) return null;
  const lists = nodes.map((node): [View, string] => [
    { kind: "vertices", node },
    nameOfPart(pattern, { node }),
  ]);
  return (
    <ViewChoice<View>
      label="List"
      options={[...lists, [{ kind: "matches" }, "each match"]]}
      isChosen={(other) => sameJson(other, view)}
      onChange={onChange}
    />
  );
}
