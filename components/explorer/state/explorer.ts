import { createStore, type StoreApi } from "zustand";
import type { Camera } from "@/components/ui/canvas/use-camera";
import { callRoute } from "@/components/ui/client";
import type { NeighbourCount } from "@/lib/api/explorer";
import type { InputOf, OutputOf, RouteName } from "@/lib/api/routes";
import type { Scope } from "@/lib/domain/explorer/scope";
import { DEFAULT_TRAVERSAL, type Traversal } from "@/lib/domain/explorer/traversal";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { Failure } from "@/lib/domain/failure/failure";
import type { CameraView, Point } from "@/lib/domain/graph/layout/geometry";
import type { MeasureName } from "@/lib/domain/graph/measures/measure-names";
import { DocumentCache } from "@/lib/domain/graph/scene/document-cache";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { EMPTY_SCENE, isDrawn, type Scene } from "@/lib/domain/graph/scene/scene";
import type { ColorScale, GraphStyle } from "@/lib/domain/graph/style/graph-style";

export type Panel = "traverse" | "details" | "facets" | "style" | "measure";

type OpenDialog =
  | { kind: "vertex"; at?: Point }
  | { kind: "edge"; from?: string; to?: string }
  | { kind: "delete"; ids: string[] }
  | { kind: "hub"; id: string; counts: NeighbourCount[] }
  | { kind: "attribute-layout" | "map" };

export interface ExplorerState {
  scope: Scope;
  scene: Scene;
  past: Scene[];
  future: Scene[];
  /** The last scene that the canvas has finished painting. */
  painted?: Scene;
  /** Changes when the view should be fitted anew. */
  fitKey: number;
  /** Shown in place of the fit of that key. */
  firstView?: { fitKey: number; view: CameraView };
  /** The last scene that a traversal gave, before anyone changed it. */
  traversed?: Scene;
  /** Vertices and edges. */
  selection: ReadonlySet<string>;
  /** The found path that stands out. */
  chosenPath?: number;
  /** What the form holds, which may not have been run yet. */
  draft: Traversal;
  /** What is under way, in words. */
  working?: string;
  failure?: Failure;
  notice?: string;
  panel: Panel;
  /** The panel to go back to when nothing is selected any more. */
  lastTool: Panel;
  inspectorOpen: boolean;
  tableOpen: boolean;
  dialog?: OpenDialog;
  /** An opened view's style, which stands in for the user's own. */
  viewStyle?: GraphStyle;
  /** The colours that values have been given on this page. */
  scales?: ColorScale[];
  /** The measures that have been asked for. */
  measures: MeasureName[];
  /** Goes up whenever what was read about documents may be out of date. */
  dataVersion: number;
}

const MAX_UNDO = 50;

/** One explorer page: its state, and what its commands need to reach the server and the canvas. */
export class Explorer {
  readonly store: StoreApi<ExplorerState>;
  readonly documents = new DocumentCache((ids, attributes, signal) =>
    this.call("explore/attributes", { ids, attributes }, signal),
  );
  /** Where deleted vertices stood, in case the deletion is undone. */
  readonly vacated = new Map<string, Point>();
  /** Collections that have left the scope since the page opened. Their documents may still be drawn. */
  readonly departed = new Set<string>();
  canvas?: Camera;
  /** The address names something that has not been drawn yet. */
  isAheadOfScene = false;
  /** The search part of the address that was last acted on. */
  private search?: string;
  private jobs = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly database: string,
    scope: Scope,
  ) {
    this.store = createStore<ExplorerState>(() => ({
      scope,
      scene: EMPTY_SCENE,
      past: [],
      future: [],
      fitKey: 0,
      selection: new Set(),
      draft: DEFAULT_TRAVERSAL,
      working: "Loading…",
      panel: "traverse",
      lastTool: "traverse",
      inspectorOpen: true,
      tableOpen: false,
      measures: [],
      dataVersion: 0,
    }));
  }

  get scope(): Scope {
    return this.state.scope;
  }

  get state(): ExplorerState {
    return this.store.getState();
  }

  readonly set = (changes: Partial<ExplorerState>): void => this.store.setState(changes);

  /** A traversal from a collection that was dropped or closed would fail as a whole. */
  readonly canExpand = (id: string): boolean => !this.departed.has(collectionOf(id));

  attach(canvas: Camera | null | undefined): void {
    this.canvas = canvas ?? undefined;
  }

  /** Notes the address's search part, and tells whether it is new. */
  takeAddress(search: string): boolean {
    const isNew = search !== this.search;
    this.search = search;
    this.isAheadOfScene ||= isNew;
    return isNew;
  }

  call<Name extends RouteName & `explore/${string}`>(
    route: Name,
    input: Omit<InputOf<Name>, "scope">,
    signal?: AbortSignal,
  ): Promise<OutputOf<Name>> {
    return callRoute(this.database, route, { scope: this.scope, ...input } as InputOf<Name>, { signal });
  }

  /** Runs jobs one after another, showing what is under way and any failure. Resolves to whether this one ended well. */
  work(label: string, job: (signal: AbortSignal) => Promise<void>): Promise<boolean> {
    const { signal } = this.jobs;
    this.set({ working: label, failure: undefined, notice: undefined });
    const done: Promise<boolean> = this.queue.then(async () => {
      try {
        signal.throwIfAborted();
        await job(signal);
        return true;
      } catch (error) {
        if (!signal.aborted) this.set({ failure: describeFailure(error) });
        return false;
      } finally {
        if (this.queue === done) this.set({ working: undefined });
      }
    });
    this.queue = done;
    return done;
  }

  /** Ends all jobs, on the server too. */
  cancel(): void {
    this.jobs.abort();
    this.jobs = new AbortController();
  }

  /** Shows a scene as a step that can be undone. */
  commit(scene: Scene, more?: Partial<ExplorerState>): void {
    const { past, scene: current } = this.state;
    this.show(scene, {
      past: current === EMPTY_SCENE ? past : [...past, current].slice(-MAX_UNDO),
      future: [],
      ...more,
    });
  }

  /** Shows a scene, leaving selected only what is in it. */
  show(scene: Scene, more?: Partial<ExplorerState>): void {
    const { selection, panel, lastTool, chosenPath, scene: current } = this.state;
    this.isAheadOfScene = false;
    const kept = [...selection].filter((id) => isDrawn(scene.graph, id));
    this.set({
      scene,
      selection: kept.length === selection.size ? selection : new Set(kept),
      panel: panel === "details" && kept.length === 0 ? lastTool : panel,
      chosenPath: scene.found.paths?.length === current.found.paths?.length ? chosenPath : undefined,
      ...more,
    });
  }

  forget(ids?: string[]): void {
    this.documents.invalidate(ids);
    this.set({ dataVersion: this.state.dataVersion + 1 });
  }
}
