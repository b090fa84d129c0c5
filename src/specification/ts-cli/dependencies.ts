import type { ComponentKey, Selection } from './components.ts';

export interface Dependency {
  name: string;
  title: string;
  range: string;
  /** The release line, as the stack table shows it. */
  line: string;
  isDev: boolean;
  component?: ComponentKey;
}

type Listing = [name: string, range: string, component?: ComponentKey];

const TITLES: Record<string, string> = {
  commander: 'Commander.js',
  zod: 'Zod',
  chalk: 'Chalk',
  ora: 'Ora',
  typescript: 'TypeScript',
};

const RUNTIME: Listing[] = [
  ['commander', '^12.1.0'],
  ['zod', '^3.23.8'],
  ['chalk', '^5.3.0'],
  ['ora', '^8.1.0'],
  ['dotenv', '^16.4.5'],
  ['@inquirer/prompts', '^7.0.0', 'prompts'],
  ['conf', '^13.0.1', 'user-config'],
  ['cosmiconfig', '^9.0.0', 'project-config'],
  ['better-sqlite3', '^11.5.0', 'local-database'],
  ['drizzle-orm', '^0.36.0', 'local-database'],
  ['env-paths', '^3.0.0', 'local-database'],
  ['execa', '^9.5.0', 'shell'],
  ['got', '^14.4.0', 'http-client'],
  ['update-notifier', '^7.3.0', 'auto-update'],
  ['cli-table3', '^0.6.5', 'table-output'],
  ['boxen', '^8.0.1', 'banner'],
  ['glob', '^11.0.0', 'file-operations'],
];

const DEVELOPMENT: Listing[] = [
  ['typescript', '^5.6.0'],
  ['tsup', '^8.3.0'],
  ['tsx', '^4.19.0'],
  ['vitest', '^3.2.0'],
  ['@types/node', '^22.9.0'],
  ['eslint', '^9.14.0'],
  ['@typescript-eslint/eslint-plugin', '^8.14.0'],
  ['@typescript-eslint/parser', '^8.14.0'],
  ['@types/better-sqlite3', '^7.6.11', 'local-database'],
  ['drizzle-kit', '^0.28.0', 'local-database'],
  ['@types/update-notifier', '^6.0.8', 'auto-update'],
  ['@yao-pkg/pkg', '^5.16.0', 'binary-packaging'],
];

export function dependenciesOf(on: Selection): Dependency[] {
  return [...RUNTIME, ...DEVELOPMENT]
    .filter(([, , component]) => !component || on[component])
    .map(([name, range, component]) => ({
      name,
      title: TITLES[name] ?? name,
      range,
      line: `${range
        .split('.', range.startsWith('^0.') ? 2 : 1)
        .join('.')
        .slice(1)}.x`,
      isDev: DEVELOPMENT.some(([other]) => other === name),
      component,
    }));
}
