import { SaxesParser, type SaxesTagPlain } from "saxes";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { MAX_NESTING } from "@/lib/domain/transfer/limits";
import { MARK_TARGET } from "@/lib/server/transfer/export/xml-keys";
import { refuseLongRow } from "./row";

export type XmlAttributes = Record<string, string>;

export interface XmlHandlers {
  /** What Edgewise's own export has said in a processing instruction. */
  mark?: (mark: string) => void;
  open?: (name: string, attributes: XmlAttributes, line: number) => void;
  /** `text` is all the text that stood directly within the element. */
  close?: (name: string, text: string, line: number) => void;
}

const localName = ({ name }: SaxesTagPlain): string => name.slice(name.indexOf(":") + 1);

/** Parses as the text comes, and hands on what the handlers have put in `made`. It expands no entity that a file defines. */
export async function* parseXml<T>(
  text: AsyncIterable<string>,
  handlers: XmlHandlers,
  made: T[],
): AsyncGenerator<T[]> {
  const parser = new SaxesParser();
  const texts: string[] = [];
  let sinceTag = 0;
  const addText = (more: string): void => {
    if (texts.length === 0 || (texts.at(-1)!.length >= 1000 && !more.trim())) return;
    refuseLongRow((texts[texts.length - 1] += more).length, parser.line);
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("processinginstruction", ({ target, body }) => target === MARK_TARGET && handlers.mark?.(body));
  parser.on("opentag", (tag) => {
    if (texts.push("") > MAX_NESTING) {
      refuse("limit", `Line ${parser.line} is nested deeper than ${MAX_NESTING} levels, which is the limit.`);
    }
    sinceTag = 0;
    handlers.open?.(localName(tag), tag.attributes, parser.line);
  });
  parser.on("closetag", (tag) => {
    const inner = texts.pop() ?? "";
    handlers.close?.(localName(tag), inner, parser.line);
  });
  const feed = (chunk: string | null): void => {
    try {
      parser.write(chunk);
    } catch (error) {
      if (error instanceof FailureError) throw error;
      const [, line, cause] = /^(\d+):\d+: (.*?)\.?$/s.exec((error as Error).message) ?? [];
      if (!line) throw error;
      refuse("invalid", `The XML is broken at line ${line}: ${cause}.`);
    }
  };
  let atStart = true;
  for await (const whole of text) {
    // XML allows nothing before its declaration, but people leave blank lines there.
    const chunk: string = atStart ? whole.trimStart() : whole;
    atStart &&= chunk === "";
    refuseLongRow((sinceTag += chunk.length), parser.line);
    feed(chunk);
    yield made.splice(0);
  }
  feed(null);
  yield made.splice(0);
}
