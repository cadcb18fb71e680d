export const TOWN = {
  graph: "town",
  vertexCollections: ["cars", "people"],
  edgeCollections: ["knows"],
  whole: true,
};

export const TRAVERSAL = {
  mode: "reach",
  starts: [],
  target: "",
  minDepth: 0,
  depth: 1,
  direction: "any",
  along: [],
  vertexFilters: [],
  edgeFilters: [],
  prune: [],
  unique: "auto",
  order: "bfs",
  weight: "",
  defaultWeight: 1,
  limit: 1000,
  paths: 10,
};

export const PEOPLE = { collection: "people", filter: [], sort: "name", descending: false };
