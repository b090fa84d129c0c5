import { expect, it } from 'vitest';
import type { Files } from '../support/workspace.ts';
import { AWKWARD, FOLDER, specify, toolFiles } from './ts-cli-support.ts';

const story = (goal: string) => `As a developer, I want to ${goal}, so that I save time.`;

/** Each argument and option of a command as "syntax type required default rules". */
async function interfaceOf(files: Files, slug = 'deploy') {
  const { project } = await specify(files);
  const rows = project
    .read(`${FOLDER}/${slug}/SPEC.md`)
    .matchAll(/^\| `([-<[].*?)` \| `\w+` \| (.*?) \| (.*?) \| (.*?) \| (.*?) \|/gm);
  return [...rows].map(([, syntax, type, required, value, rules]) =>
    [syntax, type, required === 'Yes' ? 'required' : '-', value.replace(/^`(.*)`$/, '=$1'), rules]
      .filter((part) => part !== '-')
      .join(' '),
  );
}

async function commandsOf(files: Files) {
  const { report } = await specify(files);
  return report.generated[0].summary.commands.map(({ command }) => command);
}

it.each([
  [[story('write to `--output <dir>`')], ['--output <dir> string']],
  [[story('preview with a --dry-run flag')], ['--dry-run boolean']],
  [[story('run `tool deploy <env> [tag] --force`')], ['<env> string required', '[tag] string', '--force boolean']],
  [[story('run deploy <files...>')], ['<files...> string required several values']],
  [['--concurrency defaults to 5.'], ['--concurrency <concurrency> integer =5']],
  [
    [story('set `--retries <n>`'), 'Retries must be between 0 and 10. The default is 3.'],
    ['--retries <n> integer =3 at least 0, at most 10'],
  ],
  [['! The --format option must be json, yaml or table.'], ['--format <format> string one of json, yaml, table']],
  [
    ['! Output format must be json, yaml or table (default).'],
    ['--format <format> string =table one of json, yaml, table'],
  ],
  [[story('pick `--env <dev|prod>` (default: dev)')], ['--env <env> string =dev one of dev, prod']],
  [
    [story('choose a target with --env (staging or production)'), '! The environment is required.'],
    ['--env <env> string required one of staging, production'],
  ],
  [
    ['`--port` (`-p`) defaults to 8080, and `--host` defaults to localhost.'],
    ['-p, --port <port> integer =8080', '--host <host> string =localhost'],
  ],
  [['Use `-o/--out FILE`, which defaults to `./dist`.'], ['-o, --out <file> string =./dist']],
  [['--level accepts one of: low, mid, high. Default: mid.'], ['--level <level> string =mid one of low, mid, high']],
  [['`--tag <name>` can be repeated.'], ['--tag <name...> string several values']],
  [[story('skip the build with --no-build')], ['--no-build boolean the property is false when it is given']],
  [[story('deploy a service by its name')], ['<name> string required']],
  [['The command takes an optional path argument, which defaults to the current directory.'], ['[path] string =.']],
  [
    ['`--token <t>` falls back to the TOOL_TOKEN environment variable.'],
    ['--token <t> string else read from TOOL_TOKEN'],
  ],
  [
    [story('run `deploy <plan>`'), '! The plan is a text file, and each line is `name|count`.'],
    ['<plan> string required'],
  ],
  [[story('use --limit (default 10)'), '! The maximum limit is 100.'], ['--limit <limit> integer =10 at most 100']],
  [['--force skips files that are empty or corrupt.'], ['--force boolean']],
  [[story('write json or csv to `--out <file>`')], ['--out <file> string']],
  [
    [story('be prompted for the port and a name'), '! The name must be no more than 40 characters.'],
    ['--port <port> integer required', '--name <name> string required at most 40 characters'],
  ],
  [['There is no --force flag.', 'It runs `git push --tags`.', 'With --json it prints JSON.'], []],
  [[`~~${story('use --legacy')}~~`, story('deploy')], []],
])('derives the interface of %j', async (lines, expected) => {
  expect(await interfaceOf(toolFiles({ 'Command: deploy': lines }))).toEqual(expected);
});

it('reads a model, and leaves out rows that are later or rest on a struck story', async () => {
  const model = `# Deploy
## 2. Arguments
| Argument | Required | Description |
| target | yes | Where to |
## 3. Options and Flags
| Option | Alias | Type | Choices | Default | Source Story | Version |
|---|---|---|---|---|---|---|
| logLevel | l | string | \`info\`, \`debug\` | \`"info"\` | UST000001 | v1.0.0 |
| --replicas | | number | | 2 | | |
| --legacy | | boolean | | | UST000002 | v1.0.0 |
| --canary | | boolean | | | | v2.0.0 |
`;
  const files = toolFiles({
    'Command: deploy': [story('deploy'), `~~${story('go back')}~~`, '--replicas must be at most 9.'],
  });

  expect(await interfaceOf({ ...files, 'tool/context/model/deploy/model.md': model })).toEqual([
    '<target> string required',
    '-l, --log-level <log-level> string =info one of info, debug',
    '--replicas <replicas> number =2 at most 9',
  ]);
});

it.each([
  [
    { 'Command: config set': [story('set a value')], 'Command: config get': [story('get a value')] },
    ['config set', 'config get'],
  ],
  [{ 'Command: config': [story('set a value'), story('list the values')] }, ['config set', 'config list']],
  [
    { 'Command: profile': [story('run `profile add <name>` and `tool profile use <name>`')] },
    ['profile add', 'profile use'],
  ],
  [{ Tags: [story('add a tag'), story('remove a tag')], Common: ['Be quick.'] }, ['tags add', 'tags remove']],
  [{ 'Command: deploy': [story('run `deploy staging`'), story('see the deploy status')] }, ['deploy']],
  [{ 'Sync Command': [story('sync')], 'Command: `tool show <id>`': [story('show one')] }, ['sync', 'show']],
])('finds the commands of %j', async (modules, expected) => {
  expect(await commandsOf(toolFiles(modules))).toEqual(expected);
});

it('finds commands at the third level', async () => {
  const command = (name: string, id: number) =>
    `### ${name}\n#### User Story\n[v1.0.0]\n- [USCLI0000${id}] ${story('go')}\n`;
  const prd = `# Business Module\n## Commands\n${command('Init', 1)}${command('Deploy', 2)}`;

  expect(await commandsOf({ ...toolFiles({}), 'tool/context/PRD.md': prd })).toEqual(['init', 'deploy']);
});

it('gives an option of a shared module to every command', async () => {
  const files = toolFiles({ Common: ['All commands accept `-q, --quiet`.'], 'Command: deploy': [story('deploy')] });

  expect(await interfaceOf(files)).toEqual(['-q, --quiet boolean']);
});

it('resolves clashes, and says so', async () => {
  const { project, source } = await specify(AWKWARD);
  const page = project.read(`${FOLDER}/class/SPEC.md`);

  expect(page).toContain('-f belongs to --force, so --file has no short form.');
  expect(page).toContain('--json is taken, so it is called --json-value.');
  expect(source.get('src/commands/class/schema.ts').match(/^ {2}cache:/gm)).toHaveLength(1);
  expect(source.get('src/commands/class/service.ts')).toContain('*\\/');
  expect(page).toContain('"a \\| b"');
});

it('leaves a business rule to a method that fails, and a declared one to its option', async () => {
  const { project, source } = await specify(
    toolFiles({ 'Command: deploy': ['--limit defaults to 5.', '! Production is never deployed on a Friday.'] }),
  );
  const service = source.get('src/commands/deploy/service.ts');

  expect(service).toContain('[CONST0002] Production is never deployed on a Friday.');
  expect(service).toContain("throw CliError.notImplemented('deploy', ['CONST0002']);");
  expect(project.read(`${FOLDER}/deploy/SPEC.md`)).toContain(
    '| NFRT00001 | v1.0.0 | --limit defaults to 5. | `--limit` |',
  );
});

it('reads output fields and exit codes from the wording', async () => {
  const lines = [
    story('list deployments with the columns id, service and start time'),
    'Exit with code 7 if it fails, 8 on a conflict.',
  ];
  const { project, source } = await specify(toolFiles({ 'Command: history': lines }));

  expect(source.get('src/commands/history/schema.ts').match(/\w+(?=: z\.)/g)).toEqual(['id', 'service', 'startTime']);
  expect(project.read(`${FOLDER}/history/SPEC.md`).match(/(?<=^\| )\d+(?= .*NFRT)/gm)).toEqual(['7', '8']);
});
