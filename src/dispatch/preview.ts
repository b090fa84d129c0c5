import { type EnvironmentReport, environmentTable } from '../environment/inspect-environment.ts';
import type { Table } from '../text/table.ts';
import { checksOf } from './combined-checks.ts';
import type { LoadedPlan } from './load-plan.ts';
import { loadProgress, type ProgressStore, taskKeys } from './progress.ts';

export interface Preview {
  environment: EnvironmentReport;
  waves: number[][];
  tasks: { number: number; title: string; status: 'finished' | 'pending' }[];
  commands: { source: string; command: string }[];
  tables: Table[];
}

/** What a run would do: the tasks in order, and every command that the plan and the spec would have it run. */
export async function previewRun(
  loaded: LoadedPlan,
  environment: EnvironmentReport,
  store?: ProgressStore,
): Promise<Preview> {
  const { plan, spec, waves } = loaded;
  const steps = store ? (await loadProgress(store)).steps : [];
  const tasks = [...taskKeys(plan.tasks, spec?.text)].map(([{ number, title }, key]): Preview['tasks'][number] => ({
    number,
    title,
    status: steps.some((step) => step.key === key) ? 'finished' : 'pending',
  }));
  const commands = checksOf(loaded, environment.checks).map(({ source, command }) => ({ source, command }));
  const rows = waves.flatMap((wave, index) =>
    tasks
      .filter(({ number }) => wave.includes(number))
      .map(({ number, title, status }) => [String(index + 1), String(number), title, status]),
  );
  const tables = [
    environmentTable(environment),
    { title: 'Tasks', head: ['Wave', 'Task', 'Title', 'Status'], rows },
    {
      title: 'Commands that would run',
      head: ['From', 'Command'],
      rows: commands.map(({ source, command }) => [source, command]),
    },
  ];
  return { environment, waves, tasks, commands, tables: tables.filter((table) => table.rows.length > 0) };
}
