import contents from '../../templates/init?folder';
import { AGENT_CLIS } from '../agents/versions.ts';
import type { Config } from '../config/schema.ts';
import { AGENT_WORKFLOW, runTitle } from '../config/workflow-names.ts';
import { agentName } from '../config/workflow-schema.ts';
import { CLAUDE_MD } from '../documents/claude-md.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import type { FileChange } from '../plan/plan.ts';
import { ACTION_REFERENCE } from '../release.ts';
import { templateFolder } from '../templating/template-folder.ts';
import { type CommandContext, conclude, type Result } from './command.ts';

export interface InitOptions {
  project: string;
}

const templates = templateFolder(contents);

export async function init(context: CommandContext, options: InitOptions): Promise<Result> {
  const { snapshot, config } = context;
  const workflow = (
    name: string,
    source: string,
    data: object = {},
  ): { folder: string; names: string[]; text: string } => ({
    folder: '.github/workflows',
    names: [name, name.replace(/\.yml$/, '.yaml')],
    text: templates.render(source, { action: ACTION_REFERENCE, ...data }),
  });
  const files = [
    workflow('reqwright.yml', 'workflow.yml'),
    workflow('reqwright-issues.yml', 'issues-workflow.yml'),
    workflow(AGENT_WORKFLOW, 'agent-workflow.yml', agentView(config)),
    { folder: '.', names: [CLAUDE_MD], text: templates.render('CLAUDE.md', options) },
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

function agentView({ agent }: Config): object {
  const name = agent ? agentName(agent) : 'claude';
  const cli = name === 'command' ? undefined : AGENT_CLIS[name];
  const input = (key: string): string => `\${{ inputs.${key} }}`;
  return {
    cli,
    keys: [...new Set([...(cli ? [cli.key] : []), ...(agent?.env ?? [])])],
    runTitle: runTitle(input('issue'), input('job')),
  };
}
