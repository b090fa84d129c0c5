import type { Task } from '../tasks/task.ts';
import { type Edit, isSame, textOf } from '../verification/edit.ts';
import type { Progress, ProgressStore, Step, TaskRecord } from './progress.ts';
import type { Trees } from './trees.ts';

/** The combined result after one step. */
export interface Stage {
  tree: string;
  step: Step;
  task?: Task;
}

/** The combined result of a run as it grows, and the saved progress that it can be rebuilt from. */
export class Ledger {
  readonly stages: Stage[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly base: string,
    readonly progress: Progress,
    private readonly keys: ReadonlyMap<Task, string>,
    private readonly trees: Trees,
    private readonly store: ProgressStore,
  ) {}

  get tree(): string {
    return this.stages.at(-1)?.tree ?? this.base;
  }

  readonly read = async (path: string): Promise<string | undefined> => {
    const file = await this.trees.file(this.tree, path);
    return file && textOf(file);
  };

  recordOf(task: Task): TaskRecord {
    const key = this.keyOf(task);
    this.progress.tasks[key] ??= { attempts: 0, answers: [], leftOut: [] };
    return this.progress.tasks[key];
  }

  /** Merges new work and saves it, or else returns the files in conflict. */
  add(kind: Step['kind'], task: Task | undefined, edits: Edit[]): Promise<string[]> {
    return this.inTurn(async () => {
      const before = this.tree;
      const { tree, conflicts } = await this.trees.merge(before, edits);
      if (conflicts.length > 0) return conflicts;
      const step = { kind, key: this.keyOf(task), edits: await this.trees.editsBetween(before, tree) };
      this.stages.push({ tree, step, task });
      this.progress.steps.push(step);
      await this.store.save(this.progress);
      return [];
    });
  }

  /** The steps of one kind that earlier runs finished for this plan, and that this run has not merged yet. */
  saved(kind: Step['kind']): { step: Step; task?: Task }[] {
    const tasks = new Map([...this.keys].map(([task, key]) => [key, task]));
    return this.progress.steps
      .filter((step) => step.kind === kind && !this.stages.some((stage) => stage.step === step))
      .map((step) => ({ step, task: tasks.get(step.key) }))
      .filter(({ task }) => task || kind === 'llmdoc');
  }

  /** Merges a saved step. One that no longer fits the working tree is forgotten, to be done again. */
  restore(step: Step, task: Task | undefined): Promise<boolean> {
    return this.inTurn(async () => {
      const edits = step.isWritten ? await this.undone(step.edits) : step.edits;
      const { tree, conflicts } = await this.trees.merge(this.tree, edits);
      if (conflicts.length === 0) this.stages.push({ tree, step, task });
      else
        this.progress.steps = this.progress.steps.filter(
          (other) => other !== step && (step.kind === 'repair' || other.key !== step.key),
        );
      return conflicts.length === 0;
    });
  }

  save(): Promise<void> {
    return this.inTurn(() => this.store.save(this.progress));
  }

  /** Written work belongs to its user, who may have edited it since. Only what they took back whole is made again. */
  private async undone(edits: readonly Edit[]): Promise<Edit[]> {
    const undone: Edit[] = [];
    for (const edit of edits) if (isSame(await this.trees.file(this.tree, edit.path), edit.before)) undone.push(edit);
    return undone;
  }

  private keyOf(task: Task | undefined): string {
    return (task && this.keys.get(task)) ?? '';
  }

  private inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
