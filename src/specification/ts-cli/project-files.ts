import type { ComponentKey } from './components.ts';

/** What a file depends on: a component, or one of these. */
export type Feature = ComponentKey | 'signals' | 'checkpoints' | 'container';

/** The shared files, by the section of SPECIFICATION.md that gives them. */
export const PROJECT_FILES: Record<string, [path: string, needs?: Feature][]> = {
  package: [['package.json'], ['.gitignore']],
  build: [['tsconfig.json'], ['tsup.config.ts'], ['eslint.config.js']],
  version: [['src/package.ts']],
  environment: [['.env.example'], ['src/config/env.ts']],
  entry: [['src/cli.ts'], ['src/program.ts'], ['src/context.ts'], ['src/utils/command.ts']],
  types: [['src/types/index.ts']],
  ui: [
    ['src/ui/logger.ts'],
    ['src/ui/spinner.ts'],
    ['src/ui/output.ts'],
    ['src/ui/formats.ts'],
    ['src/ui/table.ts', 'table-output'],
    ['src/ui/confirm.ts'],
    ['src/ui/prompts.ts', 'prompts'],
    ['src/ui/banner.ts', 'banner'],
  ],
  errors: [['src/errors.ts']],
  userConfig: [['src/config/user.config.ts', 'user-config']],
  projectConfig: [['src/config/project.config.ts', 'project-config']],
  http: [['src/services/http.client.ts', 'http-client']],
  shell: [['src/utils/shell.ts', 'shell']],
  updater: [['src/utils/updater.ts', 'auto-update']],
  testing: [['vitest.config.ts'], ['test/support.ts'], ['test/program.test.ts']],
  packaging: [
    ['.npmignore'],
    ['tsup.binary.config.ts', 'binary-packaging'],
    ['.github/workflows/release.yml', 'binary-packaging'],
  ],
  database: [
    ['drizzle.config.ts', 'local-database'],
    ['src/db/path.ts', 'local-database'],
    ['src/db/schema.ts', 'local-database'],
    ['src/db/client.ts', 'local-database'],
    ['src/db/checkpoints.ts', 'checkpoints'],
    ['drizzle/0000_initial.sql', 'local-database'],
    ['drizzle/meta/_journal.json', 'local-database'],
    ['drizzle/meta/0000_snapshot.json', 'local-database'],
  ],
  signals: [['src/utils/signal.ts', 'signals']],
  polling: [['src/utils/poll.ts', 'polling']],
  batch: [
    ['src/utils/batch.ts', 'inline-batch'],
    ['src/ui/progress.ts', 'inline-batch'],
  ],
  daemon: [
    ['src/daemon/runner.ts', 'daemon'],
    ['src/daemon/work.ts', 'daemon'],
    ['src/services/daemon.service.ts', 'daemon'],
  ],
  files: [['src/utils/files.ts', 'file-operations']],
  container: [
    ['Dockerfile', 'container'],
    ['.dockerignore', 'container'],
  ],
};

/** The paths as an indented tree, folders first. */
export function treeOf(paths: readonly string[], indent = ''): string {
  const folders = new Set(paths.flatMap((path) => (path.includes('/') ? path.slice(0, path.indexOf('/') + 1) : [])));
  const below = (folder: string): string[] =>
    paths.flatMap((path) => (path.startsWith(folder) ? path.slice(folder.length) : []));
  return [
    ...[...folders].sort().map((folder) => `${indent}${folder}\n${treeOf(below(folder), `${indent}  `)}`),
    ...paths
      .filter((path) => !path.includes('/'))
      .sort()
      .map((name) => indent + name),
  ].join('\n');
}
