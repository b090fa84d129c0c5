import claudeMdTemplate from '../../templates/init/CLAUDE.md.hbs';
import workflowTemplate from '../../templates/init/workflow.yml.hbs';
import { CLAUDE_MD } from '../documents/claude-md.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { ACTION_REFERENCE } from '../release.ts';
import { template } from '../templating/template.ts';
import { type CommandContext, conclude, type Result } from './command.ts';

export interface InitOptions {
  project: string;
}

const claudeMd = template<InitOptions>(claudeMdTemplate);
const workflow = template<{ action: string }>(workflowTemplate);

export async function init(context: CommandContext, options: InitOptions): Promise<Result> {
  const { snapshot } = context;
  const files = [
    {
      folder: '.github/workflows',
      names: ['reqwright.yml', 'reqwright.yaml'],
      text: workflow({ action: ACTION_REFERENCE }),
    },
    { folder: '.', names: [CLAUDE_MD], text: claudeMd(options) },
  ];
  const findings: Finding[] = [];
  const changes: FileChange[] = [];
  for (const { folder, names, text } of files) {
    const existing = (await Promise.all(names.map((name) => snapshot.find(folder, name)))).find(Boolean);
    const path = `${folder}/${names[0]}`;
    const location = await snapshot.locate(path);
    if (existing) {
      findings.push(
        finding(
          'FILE_EXISTS',
          topOf(existing),
          'This file exists, so it was kept. Delete it first if you want a new one.',
        ),
      );
    } else if (location.kind === 'barred') {
      findings.push(
        finding('UNSAFE_PATH', topOf(path), `This path ${location.reason}. Make ${folder} a plain folder.`),
      );
    } else changes.push({ path: location.path, kind: 'create', after: Buffer.from(text) });
  }
  return conclude(context, { findings, changes, details: {} });
}
