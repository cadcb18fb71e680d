import { describeConstraints } from "@/lib/domain/constraints/describe-constraints";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { ICONS } from "@/lib/domain/graph/style/icons";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { countOf, sentence } from "@/lib/domain/text/format";
import type { ModelAnnotations } from "../annotations/model-annotations";
import type { Diagram } from "../diagram/diagram";
import { mark, markupOf } from "../diagram/marks";
import { GRAPH_TYPE_WORDS } from "../graph-types";
import { describeIndex } from "../indexes";
import {
  collectionsOfType,
  definitionsUsing,
  findByName,
  type CollectionModel,
  type Model,
  type Validation,
} from "../model";
import { DICTIONARY_STYLE } from "./dictionary-style";
import { exceedsTable, fieldTable } from "./field-table";
import { html, type Html } from "./html";

export interface DictionarySource {
  model: Model;
  annotations: ModelAnnotations;
  /** Of the whole model, with its counts and the fields seen in the data. */
  diagram: Diagram;
  /** As `diagramSvg` made it. */
  svg: string;
  lookOf: (name: string) => CollectionLook;
}

const LEVELS: Record<Validation["level"], string> = {
  strict: "Every new or changed document must meet the rule.",
  moderate: "New documents must meet the rule, and changed ones if they met it before.",
  new: "Only new documents must meet the rule.",
  none: "The rule is not enforced.",
};

const anchorOf = (name: string): string => encodeURIComponent(name.toWellFormed());

function linksTo(names: string[]): Html[] {
  return names.map((name, at) => html`${at > 0 && ", "}<a href="#${anchorOf(name)}">${name}</a>`);
}

function iconOf({ color, icon }: CollectionLook): Html {
  const bare = icon === "arrow";
  const svg = mark(
    "svg",
    {
      class: "icon",
      "aria-hidden": "true",
      viewBox: bare ? "-2 -2 28 28" : "-7 -7 38 38",
      fill: "none",
      stroke: bare ? color : "#fff",
      strokeWidth: 2.5,
      strokeLinecap: "round",
      strokeLinejoin: "round",
    },
    !bare && mark("circle", { cx: 12, cy: 12, r: 19, fill: color, stroke: "none" }),
    ICONS[icon].map(([tag, attributes]) => mark(tag, attributes)),
  );
  return { markup: markupOf(svg) };
}

function paragraph(description: string | undefined): Html {
  return description ? html`<p class="description">${description}</p>` : html``;
}

function list(title: string, items: (Html | string)[]): Html {
  if (items.length === 0) return html``;
  return html`<h4>${title}</h4>
    <ul>
      ${items.map((item) => html`<li>${item}</li>`)}
    </ul>`;
}

function validationOf({ level, message, rule }: Validation): (Html | string)[] {
  const sentences = [
    LEVELS[level],
    rule.additionalProperties === false && "No other fields are allowed.",
    message && `A refusal says: “${message}”`,
  ];
  const text = sentences.filter(Boolean).join(" ");
  return exceedsTable(rule) ? [text, html`<pre>${stringifyJson(rule, 2)}</pre>`] : [text];
}

/** Each definition as seen from one vertex collection. */
function edgesAt(model: Model, name: string): Html[] {
  return definitionsUsing(model, name).flatMap(({ name: edge, from, to }) => {
    const outgoing = html`<span class="muted">${name} →</span> ${linksTo([edge])} → ${linksTo(to)}`;
    const incoming = html`${linksTo(from)} → ${linksTo([edge])} <span class="muted">→ ${name}</span>`;
    const isLoop = from.length === 1 && from[0] === name;
    return [...(from.includes(name) ? [outgoing] : []), ...(to.includes(name) && !isLoop ? [incoming] : [])];
  });
}

function sectionOf(
  collection: CollectionModel,
  { model, annotations, diagram, lookOf }: DictionarySource,
): Html {
  const { name, type, from, to, schema, indexes, keyOptions } = collection;
  const facts = [...diagram.cards, ...diagram.links].find(({ id }) => id === name);
  const area = diagram.areas.find(({ collections }) => collections.includes(name));
  const summary = [
    typeof facts?.count === "number" && countOf(facts.count, type === "edge" ? "edge" : "document"),
    area && `in the area ${area.name}`,
    keyOptions.type !== "traditional" && `${keyOptions.type} keys`,
    !schema && !collection.constraints && "no rule",
  ];
  const indexLines = indexes.map((index) => {
    const { expireAfter } = index;
    const expiry =
      typeof expireAfter === "number" ? `, expiring after ${countOf(expireAfter, "second")}` : "";
    return sentence(describeIndex(index) + expiry);
  });
  return html`<section id="${anchorOf(name)}">
    <h3>${iconOf(lookOf(name))}${name}</h3>
    <p class="muted">${summary.filter(Boolean).join(" · ")}</p>
    ${type === "edge" && html`<p>From ${linksTo(from)} to ${linksTo(to)}</p>`}
    ${paragraph(findByName(annotations.collections, name)?.description)} ${fieldTable(collection, facts)}
    ${list(
      "Rules",
      describeConstraints(collection).map(({ text }) => text),
    )}
    ${list("Validation", schema ? validationOf(schema) : [])} ${list("Indexes", indexLines)}
    ${list("Edges", edgesAt(model, name))}
  </section>`;
}

/** One page that needs no other file, runs no script, and is the same each time. */
export function dataDictionary(source: DictionarySource): string {
  const { model, annotations, svg, lookOf } = source;
  const { name, type } = model.graph!;
  const [vertices, edges] = [collectionsOfType(model, "document"), collectionsOfType(model, "edge")];
  const parts = Object.entries({ "Vertex collections": vertices, "Edge definitions": edges }).filter(
    ([, collections]) => collections.length > 0,
  );
  const summary = [
    GRAPH_TYPE_WORDS[type].label,
    countOf(vertices.length, "vertex collection"),
    countOf(edges.length, "edge definition"),
  ];
  const entryOf = ({ name }: CollectionModel): Html =>
    html`<a href="#${anchorOf(name)}">${iconOf(lookOf(name))}${name}</a>`;
  const figure = html`<figure>
    <label><input type="checkbox" /> Show the diagram at full size</label>
    <div class="diagram" role="img" aria-label="Diagram of ${name}">${{ markup: svg }}</div>
  </figure>`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; font-src data:"
        />
        <title>${name}: data dictionary</title>
        ${{ markup: `<style>${DICTIONARY_STYLE}</style>` }}
      </head>
      <body>
        <header>
          <p class="kicker">Data dictionary</p>
          <h1>${name}</h1>
          <p class="muted">${summary.join(" · ")}</p>
          ${paragraph(annotations.description)}
        </header>
        <nav aria-label="Contents">
          ${parts.map(([title, collections]) => list(title, collections.map(entryOf)))}
        </nav>
        ${parts.length > 0 && figure}
        <main>
          ${parts.map(([title, collections]) => [
            html`<h2>${title}</h2>`,
            collections.map((collection) => sectionOf(collection, source)),
          ])}
        </main>
      </body>
    </html> `.markup;
}
