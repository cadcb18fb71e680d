import Ajv from "ajv/dist/2020.js";
import type { SentRequest } from "./sent-request";

const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false, allErrors: true });
const withoutDatabase = (path: string) => path.replace(/^\/_db\/[^/]+/, "");

/** The descriptions let any attribute through, so one that they do not name has to be looked for. */
function unnamedAttributes(schema, value, at: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => unnamedAttributes(schema?.items, item, `${at}[]`));
  if (!schema?.properties || schema.additionalProperties || typeof value !== "object" || !value) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    Object.hasOwn(schema.properties, name)
      ? unnamedAttributes(schema.properties[name], inner, `${at}.${name}`)
      : [`${at}.${name} is not described`],
  );
}

function parameterProblems({ parameters = [] }, search: URLSearchParams): string[] {
  const described = parameters.filter((parameter) => parameter.in === "query");
  const missing = described.filter(({ name, required }) => required && !search.has(name));
  const wrong = [...search].flatMap(([name, text]) => {
    const schema = described.find((parameter) => parameter.name === name)?.schema;
    if (!schema) return [`?${name} is not described`];
    const value = schema.type !== "string" && /^(true|false|[\d.]+)$/.test(text) ? JSON.parse(text) : text;
    return ajv.validate(schema, value) ? [] : [`?${name} ${ajv.errors![0].message}`];
  });
  return [...missing.map(({ name }) => `?${name} is required`), ...wrong];
}

function bodyProblems({ requestBody }, body: unknown): string[] {
  if (!requestBody) return body === undefined ? [] : ["a body is not described"];
  const schema = requestBody.content["application/json"]?.schema;
  if (!schema) return [];
  const faults = ajv.validate(schema, body ?? {}) ? [] : ajv.errors!;
  return [
    ...faults.map(
      ({ instancePath, message }) =>
        `body${instancePath.replace(/\/\d+/g, "[]").replaceAll("/", ".")} ${message}`,
    ),
    ...unnamedAttributes(schema, body, "body"),
  ];
}

const BLANKS = { string: "", integer: 0, number: 0, boolean: false, array: [], object: {} };

/** `facts`, with every attribute added that the schema requires. */
function completed(schema, facts = schema?.const ?? schema?.enum?.[0] ?? BLANKS[schema?.type]) {
  if (Array.isArray(facts)) {
    const length = Math.max(facts.length, schema?.minItems ?? 0);
    return Array.from({ length }, (_, index) => completed(schema?.items, facts[index]));
  }
  if (!schema?.properties) return facts;
  const names = [...(schema.required ?? []), ...Object.keys(facts)];
  return Object.fromEntries(names.map((name) => [name, completed(schema.properties[name], facts[name])]));
}

/** One of ArangoDB's OpenAPI descriptions, as a check of requests and a source of replies. */
export class ApiDescription {
  private readonly routes: { template: string; pattern: RegExp; systemOnly: boolean; operations: any }[];

  constructor(description: { paths: Record<string, unknown> }) {
    this.routes = Object.entries(description.paths).map(([path, operations]) => {
      const template = withoutDatabase(path).replace(/#.*/, "");
      // An index's id is its collection's name, a slash and a number.
      const source = template.replace("{index-id}", "[^/]+/[^/]+").replace(/\{[^}]+\}/g, "[^/]+");
      return {
        template,
        pattern: new RegExp(`^${source}$`),
        systemOnly: path.startsWith("/_db/_system"),
        operations,
      };
    });
  }

  /** The smallest good reply that holds `facts`. It throws if they are not as described. */
  leastReply(method: string, path: string, facts: unknown) {
    const verb = method.toLowerCase();
    const { responses } = this.routes.find(
      ({ pattern, operations }) => pattern.test(path) && operations[verb],
    )!.operations[verb];
    const described = (responses[200] ?? responses[201]).content["application/json"].schema;
    // One list is described as having no possible items, which Ajv refuses to read.
    const schema = JSON.parse(
      JSON.stringify(described, (name, value) => (name === "enum" && value.length === 0 ? undefined : value)),
    );
    const reply = completed(schema, facts);
    const problems = ajv.validate(schema, reply)
      ? unnamedAttributes(schema, reply, "reply")
      : [ajv.errorsText()];
    if (problems.length > 0) throw new Error(`${method} ${path}: ${problems.join("; ")}`);
    return reply;
  }

  /** Each as `METHOD /route: what is wrong`. A request passes if it fits any variant of its route. */
  problemsOf({ method, path, search, body }: SentRequest): string[] {
    const local = withoutDatabase(path);
    const variants = this.routes
      .filter(({ pattern, operations }) => pattern.test(local) && operations[method.toLowerCase()])
      .map(({ template, systemOnly, operations }) => {
        const operation = operations[method.toLowerCase()];
        return [
          ...(systemOnly && path !== local && !path.startsWith("/_db/_system/") ? ["only in _system"] : []),
          ...parameterProblems(operation, new URLSearchParams(search)),
          ...bodyProblems(operation, body),
        ].map((problem) => `${method} ${template}: ${problem}`);
      });
    return variants.sort((a, b) => a.length - b.length)[0] ?? [`${method} ${local}: no such route`];
  }
}
