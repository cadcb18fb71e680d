/** From the strictest on. Each takes in what those before it find. */
export const METHODS = { case: "Case and accents", order: "Word order", typos: "Typos", sound: "Sound" };
export type Method = keyof typeof METHODS;
export const METHOD_NAMES = Object.keys(METHODS) as Method[];

export const MAX_CLUSTERS = 200;
export const MAX_SPELLINGS = 50;
export const MAX_SPELLING_LENGTH = 200;

export interface Spelling {
  text: string;
  count: number;
}

export interface Cluster {
  /** The loosest that it needs. */
  method: Method;
  /** The one to keep comes first. */
  spellings: Spelling[];
}

export interface FoundClusters {
  /** The surest of `total`. */
  clusters: Cluster[];
  total: number;
  /** How many different texts were compared. */
  different: number;
  /** Values that were left out for their length. */
  tooLong: number;
}
