import {
  DEPENDENCY_CHECKS,
  type DependencyCode,
  type DependencyIssue,
  MOST_CYCLES,
  validateDependencies,
} from '../dependencies/validate.ts';
import { type ClaudeMd, readClaudeMd } from '../documents/claude-md.ts';
import type { ComponentKind } from '../documents/components.ts';
import type { Tier } from '../documents/headings.ts';
import { readPrd } from '../documents/prd.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import type { Application, Project } from '../project/project.ts';
import { type FileSummary, syncModuleFile } from './sync-module-file.ts';
import { syncTodos } from './todos.ts';

export interface ApplicationSummary {
  name: string;
  folder: string;
  folderCreated: boolean;
  /** Absent for a file in another format. */
  prd?: FileSummary;
  bugs?: FileSummary;
}

export interface SyncSummary {
  claudeMd: string;
  modules: Record<Tier, string[]>;
  /** The number of issues that each check found. */
  dependencies: Record<string, number>;
  todosAdded: { component: string; kind: ComponentKind; code: DependencyCode; problem: string }[];
  todosRemoved: number;
  applications: ApplicationSummary[];
}

export interface SyncOutcome {
  project: Project;
  findings: Finding[];
  /** Absent when there is nothing to sync. */
  summary?: SyncSummary;
}

/** Validates the dependencies and brings every application's documents in line with CLAUDE.md. */
export function syncProject(project: Project): SyncOutcome {
  const { claude, config } = project;
  if (!claude || claude.noApplicationsAt) return { project, findings: [] };
  const validation = validateDependencies(claude.components);
  const issues = validation.issues.filter(({ code }) => !config.ignore.includes(code));
  const todos = syncTodos(claude.document, issues);
  const synced = project.applications.map((application) => syncApplication(application, claude));

  const findings = [...issues.map((issue) => findingOf(issue, claude)), ...synced.flatMap((each) => each.findings)];
  if (validation.moreCycles && !config.ignore.includes('CIRCULAR_DEP')) {
    const message = `Only the first ${MOST_CYCLES} dependency cycles are listed. Break some of them to see the rest.`;
    findings.push(finding('MORE_CYCLES', topOf(claude.document.path), message));
  }
  const namesIn = (tier: Tier): string[] =>
    claude.moduleList.modules.filter((each) => each.tier === tier).map(({ name }) => name);
  const countOf = (code: string): number => issues.filter((issue) => issue.code === code).length;
  return {
    project: {
      ...project,
      claude: readClaudeMd(todos.document) ?? claude,
      applications: synced.map((each) => each.application),
    },
    findings,
    summary: {
      claudeMd: claude.document.path,
      modules: { system: namesIn('system'), business: namesIn('business') },
      dependencies: Object.fromEntries(Object.keys(DEPENDENCY_CHECKS).map((code) => [code, countOf(code)])),
      todosAdded: todos.added.map(({ component: { name, kind }, code, problem }) => ({
        component: name,
        kind,
        code,
        problem,
      })),
      todosRemoved: todos.removed.length,
      applications: synced.flatMap((each) => each.summary ?? []),
    },
  };
}

function syncApplication(
  application: Application,
  { moduleList }: ClaudeMd,
): { application: Application; findings: Finding[]; summary?: ApplicationSummary } {
  const { name, folder, folderExists, component } = application;
  if (!component) return { application, findings: [] };
  const prd = application.prd && syncModuleFile(application.prd.document, 'PRD.md', name, moduleList);
  const bugs = application.bugs && syncModuleFile(application.bugs, 'BUG.md', name, moduleList);
  return {
    application: {
      ...application,
      prd: prd && prd.summary.status !== 'unchanged' ? readPrd(prd.document) : application.prd,
      bugs: bugs?.document,
    },
    findings: [...(prd?.findings ?? []), ...(bugs?.findings ?? [])],
    summary: { name, folder, folderCreated: !folderExists, prd: prd?.summary, bugs: bugs?.summary },
  };
}

function findingOf({ code, line, problem, wayOut }: DependencyIssue, { document }: ClaudeMd): Finding {
  return finding(code, document.placeOf(line), `${problem.replace(/(?<![.?])$/, '.')} ${wayOut}`);
}
