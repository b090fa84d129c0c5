import type { LoadedConfig } from '../config/config.ts';
import { CLAUDE_MD } from '../documents/claude-md.ts';
import { type Finding, finding, Refusal, topOf } from '../plan/finding.ts';
import { loadProject } from '../project/load-project.ts';
import type { Project } from '../project/project.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

/** Where a branch stands against the base that it will be merged into. */
export interface History {
  /** The last commit that the two have in common. */
  mergeBase: Snapshot;
  /** The base as it is now. */
  tip: Snapshot;
  /** The files that the branch added or changed. */
  changedPaths: readonly string[];
}

/** The project at both points of a history. One that could not be read is absent. */
export interface Baseline {
  mergeBase?: Project;
  tip?: Project;
  findings: Finding[];
}

/** A broken base must not block the branch that repairs it. */
export async function loadBaseline(history: History | undefined, config: LoadedConfig): Promise<Baseline> {
  const findings: Finding[] = [];
  const load = async (snapshot: Snapshot): Promise<Project | undefined> => {
    try {
      return await loadProject(snapshot, config);
    } catch (error) {
      const [cause] = error instanceof Refusal ? error.findings : [];
      if (!cause) throw error;
      const message = `The base has a ${cause.code} error at ${cause.file}:${cause.line}, so this branch's IDs were not compared with it. Check by hand that none was removed.`;
      findings[0] = finding('UNREADABLE_BASE', topOf(CLAUDE_MD), message);
      return undefined;
    }
  };
  if (!history) return { findings };
  const mergeBase = await load(history.mergeBase);
  return { mergeBase, tip: history.tip === history.mergeBase ? mergeBase : await load(history.tip), findings };
}
