// Rewrites the parts of the manual that come from the code: each stands between a pair of "generated" comments.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { markdownTable } from 'markdown-table';
import { parse } from 'yaml';
import * as z from 'zod';
import { configSchema } from '../src/config/schema.ts';
import { CATALOG } from '../src/plan/catalog.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const jsonSchema = z.toJSONSchema(configSchema, { io: 'input' });
const action = parse(readFileSync('action.yml', 'utf8'));

const code = (text: string) => `\`${text}\``;
const cli = (...words: string[]) => execFileSync(process.execPath, ['dist/cli.js', ...words], { encoding: 'utf8' });
const table = (head: string[], rows: string[][]) =>
  markdownTable([head, ...rows.map((row) => row.map((cell) => cell.replaceAll('|', '\\|')))], {
    alignDelimiters: false,
  });

function settingsIn({ properties = {} }: Schema, prefix = ''): string[][] {
  return Object.entries(properties as Record<string, Schema>).flatMap(([key, setting]) => {
    const values = setting.enum?.map((value) => code(String(value))).join(', ') ?? String(setting.type);
    const fallback =
      setting.default === undefined || setting.type === 'object'
        ? ''
        : code(JSON.stringify(setting.default).replaceAll('"', ''));
    const entries = typeof setting.additionalProperties === 'object' ? setting.additionalProperties : {};
    return [
      [code(prefix + key), values, fallback, setting.description ?? ''],
      ...settingsIn(setting, `${prefix}${key}.`),
      ...settingsIn(entries, `${prefix}${key}.<name>.`),
    ];
  });
}

function helpOf(...words: string[]): string[] {
  const help = cli(...words, '--help');
  const listed = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? '';
  const subcommands = [...listed.matchAll(/^ {2}(?!help\b)([\w-]+)/gm)].map(([, name = '']) => name);
  if (subcommands.length > 0) return subcommands.flatMap((name) => helpOf(...words, name));
  return [
    `### ${words.join(' ')}\n\n\`\`\`text\n${help.replace(/^Global Options:\n(?: .*\n)+\n|\nExit codes:.*\n/gm, '').trim()}\n\`\`\``,
  ];
}

function workflow(): string {
  const patch = cli('init', '--dry-run', '--cwd', 'examples/library');
  const [, added = ''] = /workflows\/reqwright\.yml\n@@.*\n((?:\+.*\n)+)/.exec(patch) ?? [];
  return `\`\`\`yaml\n${added.replace(/^\+/gm, '')}\`\`\``;
}

const described = (entries: Record<string, { description: string }>) =>
  Object.entries(entries).map(([name, { description }]) => [code(name), description]);

const parts: Record<string, string> = {
  workflow: workflow(),
  commands: helpOf().join('\n\n'),
  findings: table(
    ['Code', 'Severity', 'Meaning'],
    Object.entries(CATALOG).map(([name, entry]) => [code(name), ...entry]),
  ),
  settings: table(['Setting', 'Values', 'Default', 'Meaning'], settingsIn(jsonSchema)),
  inputs: table(['Input', 'Meaning'], described(action.inputs)),
  outputs: table(['Output', 'Meaning'], described(action.outputs)),
};

writeFileSync('reqwright.schema.json', `${JSON.stringify(jsonSchema, null, 2)}\n`);
for (const page of [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- generated: (\w+) -->\n)[\s\S]*?(<!-- end generated -->)/g,
    (_, open, name, close) => {
      if (!parts[name]) throw new Error(`${page} asks for an unknown part: ${name}`);
      return `${open}${parts[name]}\n${close}`;
    },
  );
  writeFileSync(page, text);
}
