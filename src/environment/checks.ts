import type { CheckSettings } from '../config/workflow-schema.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

export const CHECK_NAMES = ['setup', 'build', 'types', 'lint', 'test'] as const;
export type CheckName = (typeof CHECK_NAMES)[number];
export type Checks = Partial<Record<CheckName, { command: string; origin: 'configured' | 'detected' }>>;

type Commands = Partial<Record<CheckName, string | false>>;
type Detector = (text: string, has: (name: string) => boolean) => Commands;

export interface PackageManifest {
  scripts?: Record<string, unknown>;
  dependencies?: Record<string, unknown>;
  devDependencies?: Record<string, unknown>;
  peerDependencies?: Record<string, unknown>;
}

const MAX_BYTES = 1_000_000;

const LOCKFILES = [
  ['pnpm-lock.yaml', 'pnpm', 'pnpm install --frozen-lockfile'],
  ['yarn.lock', 'yarn', 'yarn install --frozen-lockfile'],
  ['bun.lock', 'bun', 'bun install --frozen-lockfile'],
  ['package-lock.json', 'npm', 'npm ci'],
] as const;

const gradle: Detector = (_, has) => {
  const program = has('gradlew') ? './gradlew' : 'gradle';
  return { build: `${program} --no-daemon assemble`, test: `${program} --no-daemon test` };
};

/** By the file that marks each kind of project. The first to offer a command wins. */
const DETECTORS: Record<string, Detector> = {
  'package.json': (text, has) => {
    const { scripts, dependencies, devDependencies } = readManifest(text);
    const [, manager = 'npm', install = 'npm install --no-package-lock'] = LOCKFILES.find(([file]) => has(file)) ?? [];
    const script = (...names: string[]): string | undefined => {
      const name = names.find((each) => scripts?.[each] && !String(scripts[each]).includes('no test specified'));
      return name && (name === 'test' && manager !== 'bun' ? `${manager} test` : `${manager} run ${name}`);
    };
    return {
      setup: Object.keys({ ...dependencies, ...devDependencies }).length > 0 && install,
      build: script('build'),
      types: script('typecheck', 'type-check', 'check-types', 'types', 'tsc'),
      lint: script('lint'),
      test: script('test'),
    };
  },
  'Cargo.toml': () => ({ build: 'cargo build', test: 'cargo test' }),
  'go.mod': () => ({ build: 'go build ./...', lint: 'go vet ./...', test: 'go test ./...' }),
  'pom.xml': (_, has) => {
    const program = has('mvnw') ? './mvnw' : 'mvn';
    return { build: `${program} -B compile`, test: `${program} -B test` };
  },
  'build.gradle': gradle,
  'build.gradle.kts': gradle,
  'pyproject.toml': (text, has) => {
    const runner = has('uv.lock') ? 'uv run ' : has('poetry.lock') ? 'poetry run ' : '';
    return {
      setup: has('poetry.lock') && 'poetry install',
      types: text.includes('[tool.mypy') && `${runner}mypy .`,
      lint: text.includes('[tool.ruff') && `${runner}ruff check .`,
      test: text.includes('pytest') && `${runner}pytest`,
    };
  },
  'pytest.ini': () => ({ test: 'pytest' }),
  Makefile: (text) => {
    const target = (name: string): string | false => new RegExp(`^${name}:(?!=)`, 'm').test(text) && `make ${name}`;
    return { build: target('build'), types: target('typecheck'), lint: target('lint'), test: target('test') };
  },
};

/** The project's commands: as configured, or else as the files in its root suggest. */
export async function findChecks(snapshot: Snapshot, settings: CheckSettings): Promise<Checks> {
  const names = await snapshot.list('');
  const offers = await Promise.all(
    Object.entries(DETECTORS).map(async ([file, detect]): Promise<Commands> => {
      const text = await readText(snapshot, file);
      return text === undefined ? {} : detect(text, (name) => names.includes(name));
    }),
  );
  const checks: Checks = {};
  for (const name of CHECK_NAMES) {
    const command = settings[name]?.trim() ?? offers.find((offer) => offer[name])?.[name];
    if (command) checks[name] = { command, origin: settings[name] ? 'configured' : 'detected' };
  }
  return checks;
}

export async function readText(snapshot: Snapshot, path: string): Promise<string | undefined> {
  const location = await snapshot.locate(path);
  const bytes = location.kind === 'file' ? await snapshot.read(location, MAX_BYTES) : undefined;
  return bytes && new TextDecoder().decode(bytes);
}

/** A broken package.json is as good as an empty one. */
export function readManifest(text = ''): PackageManifest {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
