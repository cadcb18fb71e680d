/** Picks the captions out of one element's drawing instructions, as yEd and yEd Live write them. */
export class YedLabels {
  readonly texts: string[] = [];
  /** A group has a look for when it is open and one for when it is closed, each with a caption. */
  private realizers?: { depth: number; active: number; current: number };

  open(name: string, attributes: Record<string, string>, depth: number): void {
    if (name === "Realizers") this.realizers = { depth, active: Number(attributes.active) || 0, current: -1 };
    else if (this.realizers?.depth === depth - 1) this.realizers.current++;
    if (name === "Label") this.add(attributes.Text ?? "");
  }

  close(name: string, text: string): void {
    if (name === "Realizers") this.realizers = undefined;
    if (/^(NodeLabel|EdgeLabel|Label\.Text)$/.test(name)) this.add(text);
  }

  private add(text: string): void {
    if (text.trim() && this.realizers?.current === this.realizers?.active) this.texts.push(text.trim());
  }
}
