import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App } from './model/app.ts';
import { Repository, type RepositoryOptions } from './model/repository.ts';
import { Site } from './model/site.ts';
import { API_PREFIX, type ApiRequest, answer, findEndpoint } from './server/api.ts';
import { ApiError, Violation } from './server/errors.ts';
import { errorReply, listenOnLoopback, receive, send } from './server/http.ts';
import type { Reply } from './server/route.ts';

export interface RecordedRequest {
  /** The position in `requests`. */
  index: number;
  method: string;
  /** The template, such as `/repos/{owner}/{repo}/git/refs/{ref}`. */
  route: string;
  /** Decoded, without the API prefix or the query. */
  path: string;
  query: Record<string, string>;
  body: unknown;
  /** 0 until it is answered, and for good if the connection was dropped. */
  status: number;
}

/** `before` fails instead of the request's effect; `after` fails once the effect has happened. */
export type Fault = { when: 'before' | 'after' } & (
  | { status: number; headers?: Record<string, string>; message?: string }
  | { drop: true }
);

export type Interceptor = (request: RecordedRequest) => Fault | undefined | Promise<Fault | undefined>;

export async function startGitHub({ treeLimit = 100_000 } = {}): Promise<GitHub> {
  const { server, origin } = await listenOnLoopback();
  return new GitHub(server, new Site(origin), treeLimit);
}

export class GitHub {
  readonly apiUrl: string;
  readonly serverUrl: string;
  readonly repositories: Repository[] = [];
  requests: RecordedRequest[] = [];
  private readonly violations: string[] = [];
  private readonly interceptors = new Set<Interceptor>();
  private readonly directory = mkdtempSync(join(tmpdir(), 'github-stand-in-'));

  constructor(
    private readonly server: Server,
    private readonly site: Site,
    private readonly treeLimit: number,
  ) {
    this.apiUrl = site.apiUrl;
    this.serverUrl = site.serverUrl;
    server.on('request', (message, response) => {
      this.serve(message, response).catch((error) => send(response, this.refuse(message, error)));
    });
  }

  createRepository(options: RepositoryOptions = {}): Repository {
    const repo = new Repository(this.site, join(this.directory, `${this.repositories.length}.git`), options);
    this.repositories.push(repo);
    return repo;
  }

  /** Registers an app from the text of its app.yml. Registering the same name again gives the same app. */
  registerApp(manifest: string): App {
    const app = new App(this.site, manifest);
    const known = this.site.apps.find(({ account }) => account === app.account);
    if (!known) this.site.apps.push(app);
    return known ?? app;
  }

  clearRequests(): void {
    this.requests = [];
  }

  /** Calls the interceptor before each request is handled. Returns a function that removes it. */
  intercept(interceptor: Interceptor): () => void {
    this.interceptors.add(interceptor);
    return () => void this.interceptors.delete(interceptor);
  }

  /** Stops the server and deletes the repositories. Throws if anything broke GitHub's contract meanwhile. */
  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
    await rm(this.directory, { recursive: true, force: true });
    const violations = this.violations.splice(0);
    if (violations.length > 0) throw new Error(`The GitHub stand-in saw violations:\n${violations.join('\n')}`);
  }

  private async serve(message: IncomingMessage, response: ServerResponse): Promise<void> {
    const request = await receive(message, this.serverUrl);
    if (!request) return;
    const record = this.record(request);
    const respond = (reply: Reply) => {
      record.status = reply.status;
      send(response, reply);
    };

    const fault = await this.faultFor(record);
    if (!fault) return respond(this.handle(request));
    if (fault.when === 'after') this.handle(request);
    if ('drop' in fault) return void response.destroy();
    const { status, headers, message: text = STATUS_CODES[status] ?? 'Error' } = fault;
    respond({ ...errorReply({ status, message: text }), headers });
  }

  private record(request: ApiRequest): RecordedRequest {
    const { method, url, body } = request;
    const path = decodeURIComponent(url.pathname.replace(API_PREFIX, ''));
    const route = findEndpoint(request)?.template ?? path;
    const query = Object.fromEntries(url.searchParams);
    const record = { index: this.requests.length, method, route, path, query, body, status: 0 };
    this.requests.push(record);
    return record;
  }

  private async faultFor(record: RecordedRequest): Promise<Fault | undefined> {
    for (const interceptor of [...this.interceptors]) {
      const fault = await interceptor(record);
      if (fault) return fault;
    }
    return undefined;
  }

  private handle(request: ApiRequest): Reply {
    try {
      return answer(request, this.repositories, this.site.apps, this.treeLimit);
    } catch (error) {
      return this.refuse(request, error);
    }
  }

  private refuse({ method, url }: { method?: string; url?: string | URL }, error: unknown): Reply {
    if (error instanceof Violation) this.violations.push(`${method} ${url}: ${error.message}`);
    if (error instanceof ApiError) return errorReply(error);
    this.violations.push(`${method} ${url}: ${error instanceof Error ? error.stack : error}`);
    return errorReply({ status: 500, message: 'The stand-in crashed' });
  }
}
