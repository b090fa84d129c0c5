import { execFileSync } from 'node:child_process';
import { scriptedAgent } from '../support/scripted-agent.ts';
import { type Files, workspace } from '../support/workspace.ts';

/** A scripted agent that gives these answers in turn, and a repository for it to read. */
export function agentAnswering(...answers: unknown[]) {
  const agent = scriptedAgent({ 'Your answer': answers.map((answer) => ({ answer })) });
  return {
    flags: ['--agent-command', agent.command],
    prompts: () => agent.calls().map(({ prompt }) => prompt),
    project: (files: Files = {}) => {
      const project = workspace(files);
      execFileSync('git', ['init', '-q'], { cwd: project.root });
      return project;
    },
  };
}
