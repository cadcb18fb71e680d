// A third of the page's own code, and none of it is needed for the first picture.
export { DetailsPanel } from "./details-panel";
export { Dialogs } from "./dialogs";
export { DrawnTable } from "./drawn-table";
export { FacetPanel } from "./facet-panel";
export { MeasurePanel } from "./measure-panel";
export { StylePanel } from "./style/style-panel";
