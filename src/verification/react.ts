import { posix } from 'node:path';
import { readManifest } from '../environment/checks.ts';
import { type Finding, finding } from '../plan/finding.ts';
import type { Task } from '../tasks/task.ts';
import { addedLines, type Edit, textOf } from './edit.ts';

export type ReadFile = (path: string) => Promise<string | undefined>;

export const CURRENT_REACT = 19;
const OTHER_JSX = ['preact', 'solid-js', 'vue', 'hono'];
const SCRIPT = /\.[cm]?[jt]sx?$/;
const JSX = /\.[jt]sx$/;
const HOOK_FILE = /(?:^|\/)use[A-Z-][^/]*\.[jt]s$/;
const IMPORTS_REACT = /\bfrom ['"]react['"]/;
const COMMENT = /^\s*(?:\/\/|\/?\*|\{\/\*)/;

/** The conventions that a line can be seen to break, each with the React that it needs. */
const RULES: [pattern: RegExp, since: number, advice: string][] = [
  [/\bforwardRef\s*[<(]/, 19, 'Take `ref` as a prop, without `forwardRef`.'],
  [/\buseContext\s*[<(]/, 19, 'Read context with `use()`, not `useContext()`.'],
  [/<\w*(?:Context|Ctx)\.Provider\b/, 19, 'Render the context itself, without `.Provider`.'],
  [
    /\buse\(\s*(?:fetch\(|new Promise\b)/,
    19,
    'Give `use()` a promise from a loader or a cache, not one made in render.',
  ],
  [
    /(?:(?<![\w.])|\bReact\.)(?:memo|useMemo|useCallback)\s*[<(]/,
    19,
    'Leave memoising to the React Compiler, unless an effect needs a stable value.',
  ],
  [/:\s*(?:React\.)?(?:FC|FunctionComponent)\b/, 0, 'Write a plain function with typed props, not an `FC`.'],
  [
    /(?:extends|[=&])\s*(?:React\.)?\w*HTMLAttributes</,
    0,
    "Extend `React.ComponentProps<'element'>` for a native element's props.",
  ],
  [/:\s*Record<string,[^=]{1,80}>\s*=\s*\{(?!\s*\})/, 0, 'Check a literal with `satisfies`, which keeps its keys.'],
  [/(?::|\bas)\s+any\s*(?:[,;=)>\]}[]|$)/, 0, 'Give this a real type, not `any`.'],
];
const SILENCED_DEPENDENCIES = /(?:eslint-disable|biome-ignore).{0,80}exhaustive-?dep/i;

/** The major version of React for a task, if it touches React. */
export async function reactOfTask({ files, source }: Task, read: ReadFile): Promise<number | undefined> {
  const namesReact = /\bReact\b(?! to\b)/.test(source);
  for (const { path } of files.filter((file) => SCRIPT.test(file.path))) {
    const isReact =
      namesReact || JSX.test(path) || HOOK_FILE.test(path) || IMPORTS_REACT.test((await read(path)) ?? '');
    if (isReact) return reactVersion(path, read);
  }
  return namesReact ? reactVersion('package.json', read) : undefined;
}

export async function reactFindings(edits: readonly Edit[], read: ReadFile): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const edit of edits) {
    const { path, after } = edit;
    if (!JSX.test(path) && !(SCRIPT.test(path) && IMPORTS_REACT.test(textOf(after)))) continue;
    const version = await reactVersion(path, read);
    if (version === undefined) continue;
    for (const { text, line } of addedLines(edit))
      findings.push(
        ...adviceFor(text, version).map((advice) => finding('REACT_CONVENTION', { file: path, line }, advice)),
      );
  }
  return findings;
}

function adviceFor(line: string, version: number): string[] {
  if (version >= CURRENT_REACT && SILENCED_DEPENDENCIES.test(line))
    return ['Move what should not re-run the effect into `useEffectEvent`, and leave the rule on.'];
  if (COMMENT.test(line)) return [];
  return RULES.flatMap(([pattern, since, advice]) => (version >= since && pattern.test(line) ? [advice] : []));
}

/** From the nearest package.json that says. Where none does, it is taken to be current. */
async function reactVersion(path: string, read: ReadFile): Promise<number | undefined> {
  const folder = posix.dirname(path);
  if (folder === path) return CURRENT_REACT;
  const manifest = readManifest(await read(posix.join(folder, 'package.json')));
  const packages = { ...manifest.peerDependencies, ...manifest.devDependencies, ...manifest.dependencies };
  if (packages.react) return Number(/\d+/.exec(String(packages.react))?.[0]) || CURRENT_REACT;
  return OTHER_JSX.some((name) => name in packages) ? undefined : reactVersion(folder, read);
}
