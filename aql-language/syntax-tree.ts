/** Offsets into the query's text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

type Node<Kind extends string, Fields> = Span & { kind: Kind } & Fields;

type LiteralValue = null | boolean | number | bigint | string;
export type Direction = "OUTBOUND" | "INBOUND" | "ANY";
type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "IN" | "NOT IN";
type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
type PatternOperator = "LIKE" | "NOT LIKE" | "=~" | "!~";
export type BinaryOperator = ComparisonOperator | ArithmeticOperator | PatternOperator | "&&" | "||" | "..";
export type UnaryOperator = "!" | "+" | "-";
export type PathSearchKind = "SHORTEST_PATH" | "K_SHORTEST_PATHS" | "K_PATHS" | "ALL_SHORTEST_PATHS";

export type Literal = Node<"literal", { value: LiteralValue }>;
/** A variable, collection, attribute or graph; its place in the tree tells which. */
export type Name = Node<"name", { name: string; quoted: boolean }>;
/** `name` is the key in the bind parameters, so `@@users` has the name `@users`. */
export type Parameter = Node<"parameter", { name: string }>;
/** `EXACTLY` stands for a bare number or range after `[?`. */
export type Quantifier = Node<
  "quantifier",
  { type: "ALL" | "ANY" | "NONE" | "AT LEAST" | "EXACTLY"; count?: Expression }
>;

/** In the shorthand `{ name }`, `value` is absent. */
export type ObjectEntry = Node<"entry", { key: Expression; computed: boolean; value?: Expression }>;
export type ObjectLiteral = Node<"object", { entries: ObjectEntry[] }>;
/** `name` is in upper case. */
export type Call = Node<"call", { name: string; args: Expression[] }>;
export type Binary = Node<
  "binary",
  { operator: BinaryOperator; left: Expression; quantifier?: Quantifier; right: Expression }
>;
export type Conditional = Node<
  "conditional",
  { condition: Expression; whenTrue?: Expression; whenFalse: Expression }
>;
export type Limit = Node<"limit", { offset?: Expression; count: Expression }>;

/** `levels` counts the asterisks. */
export type Expansion = Node<
  "expansion",
  { levels: number; filter?: Expression; limit?: Limit; projection?: Expression }
>;
export type ArrayTest = Node<"arrayTest", { quantifier?: Quantifier; filter?: Expression }>;
export type AccessStep =
  | Node<"attribute", { name: Name | Parameter }>
  | Node<"element", { index: Expression }>
  | Expansion
  | ArrayTest;

export type Expression =
  | Literal
  | Name
  | Parameter
  | Node<"array", { items: Expression[] }>
  | ObjectLiteral
  | Call
  | Node<"unary", { operator: UnaryOperator; operand: Expression }>
  | Binary
  | Conditional
  | Node<"access", { base: Expression; steps: AccessStep[] }>
  | Node<"subquery", { statements: Statement[] }>;

/** What LET and FOR assign to: a variable, or the parts of an array or object. */
export type Pattern = Name | Node<"destructuring", { parts: PatternPart[] }>;
export type PatternPart = Node<"part", { key: string | number; target: Pattern }>;

export type CollectionName = Name | Parameter;
export type Assignment = Node<"assignment", { variable: Name; value: Expression }>;
export type EdgeCollection = Node<"edgeCollection", { direction?: Direction; collection: CollectionName }>;

export type For = Node<
  "for",
  { target: Pattern; source: Expression; search?: Expression; options?: ObjectLiteral }
>;

/** A traversal or, with `search` and `target`, a path search. It has either `graph` or `edgeCollections`. */
export type GraphFor = Node<
  "graphFor",
  {
    variables: Name[];
    depth?: Expression;
    direction: Direction;
    search?: PathSearchKind;
    origin: Expression;
    target?: Expression;
    graph?: Name | Parameter;
    edgeCollections: EdgeCollection[];
    pruneVariable?: Name;
    prune?: Expression;
    options?: ObjectLiteral;
  }
>;

export type Collect = Node<
  "collect",
  {
    groups: Assignment[];
    aggregates: Assignment[];
    countInto?: Name;
    into?: Name;
    projection?: Expression;
    keep?: Name[];
    options?: ObjectLiteral;
  }
>;

/** `direction` is the literal "ASC" or "DESC" where the keyword was written. */
export type SortKey = Node<"sortKey", { value: Expression; direction?: Literal | Parameter }>;
export type Window = Node<
  "window",
  { rangeValue?: Expression; bounds: ObjectLiteral; aggregates: Assignment[] }
>;

export interface WriteTarget {
  collection: CollectionName;
  options?: ObjectLiteral;
}

/** `selector` is the part before WITH in `UPDATE selector WITH document`. */
export type Write = Node<
  "insert" | "update" | "replace" | "remove",
  { selector?: Expression; document: Expression } & WriteTarget
>;

export type Upsert = Node<
  "upsert",
  {
    lookup: ObjectLiteral | Filter;
    insert: Expression;
    action: "update" | "replace";
    change: Expression;
  } & WriteTarget
>;

export type Filter = Node<"filter", { condition: Expression }>;
export type LetBinding = Node<"binding", { target: Pattern; value: Expression }>;

export type Statement =
  | For
  | GraphFor
  | Node<"let", { bindings: LetBinding[] }>
  | Filter
  | Node<"sort", { keys: SortKey[] }>
  | Limit
  | Collect
  | Window
  | Write
  | Upsert
  | Node<"return", { distinct: boolean; value: Expression }>;

export type Query = Node<"query", { withCollections: CollectionName[]; statements: Statement[] }>;

export type SyntaxNode =
  | Query
  | Statement
  | Expression
  | AccessStep
  | Quantifier
  | ObjectEntry
  | Pattern
  | PatternPart
  | Assignment
  | LetBinding
  | EdgeCollection
  | SortKey;
