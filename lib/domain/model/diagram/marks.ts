import { escapeXml, NOT_IN_XML } from "@/lib/domain/text/escape-xml";

/** An SVG element as data, so that the page and a downloaded file draw the same. */
export interface Mark {
  tag: string;
  attributes: Record<string, string | number | undefined>;
  children: (Mark | string)[];
}

type Child = Mark | string | false | undefined;

export function mark(tag: string, attributes: Mark["attributes"], ...children: (Child | Child[])[]): Mark {
  const round = (value: string | number | undefined): typeof value =>
    typeof value === "number" ? Math.round(value * 100) / 100 : value;
  return {
    tag,
    attributes: Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, round(value)])),
    children: children.flat().filter((child) => child !== false && child !== undefined),
  };
}

const escape = (text: string): string => escapeXml(text.replace(NOT_IN_XML, "\uFFFD"));

/** Attributes are named as in React, where `strokeWidth` stands for `stroke-width`. */
export function markupOf(node: Mark | string): string {
  if (typeof node === "string") return escape(node);
  const attributes = Object.entries(node.attributes).flatMap(([name, value]) =>
    value === undefined
      ? []
      : ` ${name === "viewBox" ? name : name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}="${escape(String(value))}"`,
  );
  return `<${node.tag}${attributes.join("")}>${node.children.map(markupOf).join("")}</${node.tag}>`;
}
