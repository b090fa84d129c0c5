import type { LoadedConfig } from '../config/config.ts';
import { issueBranch } from '../config/workflow-names.ts';
import { Thread } from '../github/comments.ts';
import { readDefaultConfig } from '../github/default-config.ts';
import { GitObjects } from '../github/objects.ts';
import type { Services } from '../pull-request/services.ts';
import { STATE_BRANCH, StateBranch } from '../state/state-branch.ts';
import { type State, stateSchema } from './state.ts';

export interface IssuePlace {
  number: number;
  defaultBranch: string;
  /** The repository's page. */
  repositoryUrl: string;
}

/** Trouble that only a maintainer can put right, which is therefore said on the issue. */
export class FlowProblem extends Error {}

/** One run's view of one issue. */
export class Flow {
  readonly thread: Thread;
  readonly objects: GitObjects;
  readonly branch: string;
  private readonly path: string;
  private config?: Promise<LoadedConfig>;

  constructor(
    readonly services: Services,
    readonly place: IssuePlace,
  ) {
    this.thread = new Thread(services.client, place.number);
    this.objects = new GitObjects(services.client);
    this.branch = issueBranch(place.number);
    this.path = `issues/${place.number}.json`;
  }

  configuration(): Promise<LoadedConfig> {
    this.config ??= readDefaultConfig(this.objects);
    return this.config;
  }

  read(): Promise<State | undefined> {
    return this.update(async (state) => state);
  }

  /** `change` runs again if another run wrote first, so it must read whatever it depends on each time. */
  async update(change: (state: State | undefined) => Promise<State | undefined>): Promise<State | undefined> {
    const { value, failure } = await new StateBranch(this.services.client, this.objects).update(
      this.path,
      async (text) => {
        const before = text === undefined ? undefined : this.parse(text);
        const after = await change(before);
        const isChanged = after && (!before || format(after) !== format(before));
        return {
          value: after,
          write: isChanged
            ? { text: format(after), message: `Issue ${this.place.number}: ${after.status}` }
            : undefined,
        };
      },
    );
    if (!failure) return value;
    throw new FlowProblem(
      `${STATE_BRANCH} could not be written (${failure}). Give Reqwright "contents: write", and exempt that branch from protection.`,
    );
  }

  private parse(text: string): State {
    try {
      return stateSchema.parse(JSON.parse(text));
    } catch {
      throw new FlowProblem(
        `${this.path} on ${STATE_BRANCH} is damaged or from a newer Reqwright. Update Reqwright, or revert that file.`,
      );
    }
  }
}

/** Parsing puts the keys in the schema's order, so equal states give equal text. */
function format(state: State): string {
  return `${JSON.stringify(stateSchema.parse(state), null, 2)}\n`;
}
