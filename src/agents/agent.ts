export interface AgentRequest {
  prompt: string;
  /** The checkout or worktree to work in. */
  cwd: string;
  access: 'read-only' | 'write';
  /** A JSON Schema for the answer, passed on where the CLI takes one. The caller still validates. */
  schema?: object;
  signal?: AbortSignal;
}

/** What an agent says of its run. None of it is evidence that any work was done. */
export interface AgentRun {
  /** `unavailable` is a missing program or a bad key, which no retry can help. */
  outcome: 'finished' | 'failed' | 'timed-out' | 'capped' | 'unavailable';
  /** Its last message, or for any other outcome, what went wrong and the way out. Redacted. */
  text: string;
  /** Its answer to `schema`, where the CLI gives one apart from the text. */
  structured?: unknown;
  costUsd?: number;
  /** Its output, redacted and cut to a bounded length. */
  log: string;
}

export interface Agent {
  name: string;
  /** Rejects if the request's signal aborts. */
  run(request: AgentRequest): Promise<AgentRun>;
  /** Why it cannot be started, as far as that can be told without starting it. */
  problem?(): Promise<string | undefined>;
}
