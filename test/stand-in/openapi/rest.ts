import {
  type Excerpt,
  loadExcerpt,
  type Message,
  type Operation,
  type Parameter,
  pointerTo,
  type Schema,
} from './description.ts';
import { Schemas } from './schemas.ts';

export type Fields = Record<string, string>;

interface Endpoint {
  method: string;
  template: string;
}

/** Pairs each endpoint with what GitHub's description says of it. */
export function withContracts<T extends Endpoint>(endpoints: T[]): (T & { contract: Contract })[] {
  const pointer = ({ method, template }: Endpoint) => pointerTo('paths', template, method.toLowerCase());
  const excerpt = loadExcerpt('@octokit/openapi', endpoints.map(pointer));
  const schemas = new Schemas(excerpt);
  return endpoints.map((endpoint) => ({
    ...endpoint,
    contract: new Contract(endpoint.template, excerpt[pointer(endpoint)] as Operation, excerpt, schemas),
  }));
}

export class Contract {
  private readonly parameters: Parameter[];
  private readonly pattern: RegExp;
  private readonly bodySchema: Schema | undefined;

  constructor(
    template: string,
    private readonly operation: Operation,
    excerpt: Excerpt,
    private readonly schemas: Schemas,
  ) {
    this.parameters = (operation.parameters ?? []).map((item) =>
      '$ref' in item ? (excerpt[item.$ref] as Parameter) : item,
    );
    const source = template.replace(/\{(\w+)\}/g, (_, name: string) =>
      this.parameter('path', name)?.['x-multi-segment'] ? `(?<${name}>.*)` : `(?<${name}>[^/]+)`,
    );
    this.pattern = new RegExp(`^${source}$`);
    // GitHub ignores a field that it does not know, which would hide a misspelling.
    const body = jsonSchema(operation.requestBody);
    this.bodySchema = body && closed(body);
  }

  /** The decoded path parameters, if the path is this operation's. */
  match(path: string): Fields | undefined {
    const match = this.pattern.exec(path);
    const groups = match ? (match.groups ?? {}) : undefined;
    return groups && Object.fromEntries(Object.entries(groups).map(([name, raw]) => [name, decodeURIComponent(raw)]));
  }

  requestProblem(params: Fields, query: Fields, body: unknown): string | undefined {
    return this.fieldsProblem('path', params) ?? this.fieldsProblem('query', query) ?? this.bodyProblem(body);
  }

  /** The body with its boilerplate added. Throws if GitHub could not have sent it. */
  response(status: number, body: unknown): unknown {
    const response = this.operation.responses[status];
    if (!response) throw new Error(`invalid response: status ${status} is not described`);
    const schema = jsonSchema(response);
    if (!schema) return undefined;

    const complete = this.schemas.complete(schema, body);
    const problem = this.schemas.problem(schema, complete, 'body');
    if (problem) throw new Error(`invalid response: ${problem}`);
    return complete;
  }

  private parameter(place: string, name: string): Parameter | undefined {
    return this.parameters.find((parameter) => parameter.in === place && parameter.name === name);
  }

  private fieldsProblem(place: 'path' | 'query', fields: Fields): string | undefined {
    const problems = Object.entries(fields).map(([name, text]) => {
      const schema = this.parameter(place, name)?.schema;
      if (!schema) return `unknown ${place} parameter ${name}`;
      return this.schemas.problem(schema, schema.type === 'integer' && /^\d+$/.test(text) ? Number(text) : text, name);
    });
    return problems.find(Boolean);
  }

  private bodyProblem(body: unknown): string | undefined {
    if (body === undefined && this.operation.requestBody?.required === false) return undefined;
    if (this.bodySchema) return this.schemas.problem(this.bodySchema, body, 'body');
    return body === undefined ? undefined : 'unexpected body';
  }
}

function closed(schema: Schema): Schema {
  if (!schema.properties && schema.oneOf) return { ...schema, oneOf: schema.oneOf.map(closed) };
  return { ...schema, additionalProperties: false };
}

function jsonSchema(message: Message | undefined): Schema | undefined {
  return message?.content?.['application/json']?.schema;
}
