import type { CommandContext } from '../commands/command.ts';
import { type LoadedConfig, loadConfig } from '../config/config.ts';
import { Thread } from '../github/comments.ts';
import { readDefaultConfig } from '../github/default-config.ts';
import type { GitObjects } from '../github/objects.ts';
import { type Comparison, compare, type PullRequest, readPull } from '../github/pulls.ts';
import type { Services } from './services.ts';

/** One run's view of one pull request. It asks GitHub for each thing once, and follows the head as it moves. */
export class Session {
  readonly thread: Thread;
  private config?: Promise<LoadedConfig>;

  private constructor(
    readonly services: Services,
    readonly objects: GitObjects,
    public pull: PullRequest,
    private readonly comparisons: Map<string, Comparison>,
  ) {
    this.thread = new Thread(services.client, pull.number);
  }

  /** An event may be old, so the pull request is read afresh. `known` is a comparison that was already paid for. */
  static async open(
    services: Services,
    objects: GitObjects,
    number: number,
    known?: { base: string; comparison: Comparison },
  ): Promise<Session> {
    const pull = await readPull(services.client, number);
    const comparisons = new Map(known?.base === pull.baseBranch ? [[known.comparison.head.sha, known.comparison]] : []);
    return new Session(services, objects, pull, comparisons);
  }

  /** The repository's page. */
  get repositoryUrl(): string {
    return this.pull.url.replace(/\/pull\/\d+$/, '');
  }

  moveTo(head: string): void {
    this.pull = { ...this.pull, head };
  }

  async comparisonOf(head: string): Promise<Comparison> {
    const comparison = this.comparisons.get(head) ?? (await compare(this.services.client, this.pull.baseBranch, head));
    this.comparisons.set(head, comparison);
    return comparison;
  }

  /** From the default branch: a pull request must not change the rules that it is judged by. */
  configuration(): Promise<LoadedConfig> {
    this.config ??= this.loadConfiguration();
    return this.config;
  }

  async contextAt(head: string): Promise<CommandContext> {
    const { mergeBase, tip, paths } = await this.comparisonOf(head);
    const config = await this.configuration();
    return {
      snapshot: this.objects.snapshotOf(head),
      config,
      regenerate: !this.pull.isFork && config.commitTo !== 'nowhere',
      today: this.services.today,
      history: {
        mergeBase: this.objects.snapshotOf(mergeBase),
        tip: this.objects.snapshotOf(tip),
        changedPaths: paths,
      },
    };
  }

  private async loadConfiguration(): Promise<LoadedConfig> {
    const { baseBranch, defaultBranch, head } = this.pull;
    // The base's tree is needed anyway, and shows without a request whether there is a file.
    if (baseBranch === defaultBranch) return loadConfig(this.objects.snapshotOf((await this.comparisonOf(head)).tip));
    return readDefaultConfig(this.objects);
  }
}
