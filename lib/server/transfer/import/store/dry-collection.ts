import { parseJson, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { canonicalJson } from "@/lib/domain/json/same-json";
import { SmartKeyIndex } from "./smart-key-index";
import { detached, valuesAt, type Path } from "./store";

interface Search {
  paths: Path[];
  /** By the canonical JSON of their values. */
  keys: Map<string, string[]>;
}

/** What a dry run would have written to one collection. Of each document it keeps what later rows depend on. */
export class DryCollection {
  readonly smartKeys = new SmartKeyIndex();
  /** The kept attributes, as JSON. */
  private readonly documents = new Map<string, string>();
  private readonly searches = new Map<string, Search>();

  has(key: string): boolean {
    return this.documents.has(key);
  }

  get(key: string): JsonObject | undefined {
    const text = this.documents.get(key);
    return text === undefined ? undefined : parseJson<JsonObject>(text);
  }

  /** Call before the first document is added. */
  watch(paths: Path[]): Search {
    const name = canonicalJson(paths);
    if (!this.searches.has(name)) this.searches.set(name, { paths, keys: new Map() });
    return this.searches.get(name)!;
  }

  /** Makes the function that gives up to two keys with these values, of `stored` and of those written since. */
  finder(paths: Path[], stored: Map<string, string[]>): (values: Json[]) => string[] {
    const { keys } = this.watch(paths);
    return (values) => {
      const text = canonicalJson(values);
      const unchanged = stored.get(text)?.filter((key) => !this.has(key)) ?? [];
      return [...unchanged, ...(keys.get(text)?.slice(0, 2) ?? [])].slice(0, 2);
    };
  }

  /** Returns how many values it has taken in. */
  set(givenKey: string, document: JsonObject, alsoKept: readonly string[]): number {
    const key = detached(givenKey);
    const searches = [...this.searches.values()];
    const old = searches.length > 0 ? this.get(key) : undefined;
    for (const { paths, keys } of searches) {
      const [before, after] = [old, document].map((each) => each && canonicalJson(valuesAt(each, paths)));
      if (before === after) continue;
      if (before) keys.set(before, keys.get(before)?.filter((other) => other !== key) ?? []);
      if (keys.has(after!)) keys.get(after!)!.push(key);
      else keys.set(after!, [key]);
    }
    const names = [...alsoKept, ...searches.flatMap(({ paths }) => paths.map(([name]) => name))];
    const kept = names.length > 0 && Object.entries(document).filter(([name]) => names.includes(name));
    this.documents.set(key, kept ? detached(stringifyJson(Object.fromEntries(kept))) : "{}");
    return 1 + searches.length;
  }
}
