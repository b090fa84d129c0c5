import * as z from 'zod';

export const AGENT_NAMES = ['claude', 'codex', 'opencode', 'command'] as const;
export type AgentName = (typeof AGENT_NAMES)[number];

/** Variables that hold, or lead to, the credentials of GitHub, of Actions or of the app. */
export const GITHUB_VARIABLE =
  /^(?:GITHUB_|GH_|ACTIONS_|INPUT_|RUNNER_TOKEN$|PRIVATE_KEY(?:_PATH)?$|WEBHOOK_SECRET$|GIT_(?:CONFIG|ASKPASS))/i;

const variableNames = z
  .array(
    z
      .string()
      .regex(/^[A-Za-z_]\w*$/, 'expected the name of an environment variable')
      .refine((name) => !GITHUB_VARIABLE.test(name), 'variables of GitHub and Actions are never passed on'),
  )
  .default([]);

const minutes = z.number().positive().max(1440);

export const agentSettings = z
  .strictObject({
    name: z.enum(AGENT_NAMES).optional().describe('Which one. By default `claude`, or `command` where that is set.'),
    command: z
      .string()
      .min(1)
      .optional()
      .describe('For `command`: a shell command that reads its prompt on stdin and works in the current folder.'),
    model: z
      .string()
      .regex(/^\w\S*$/, 'expected the name of a model')
      .optional()
      .describe("The model, as the agent's CLI names it. By default, that CLI's own choice."),
    path: z.string().min(1).optional().describe("The CLI's program. By default it is looked for on `PATH`."),
    timeoutMinutes: minutes.default(30).describe('When one run of the agent is ended, with all that it started.'),
    maxTurns: z.int().positive().default(100).describe('The most turns in one run. Only Claude Code has this cap.'),
    maxCostUsd: z
      .number()
      .positive()
      .default(10)
      .describe('The most US dollars for one run. Only Claude Code has this cap.'),
    env: variableNames.describe('More environment variables to pass to it. GitHub tokens never pass.'),
  })
  .refine(({ name, command }) => name !== 'command' || command !== undefined, {
    path: ['name'],
    message: 'the `command` agent needs `agent.command`',
  });

const check = (what: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().describe(`The command that ${what}. By default it is detected; \`""\` means none.`);

const checkSettings = z.strictObject({
  setup: check('prepares a fresh worktree, such as `npm ci`'),
  build: check('builds'),
  types: check('checks types'),
  lint: check('lints'),
  test: check('runs the tests'),
  timeoutMinutes: minutes.default(15).describe('When one command is ended, with all that it started.'),
  env: variableNames.describe('More environment variables to pass to them. GitHub tokens and model keys never pass.'),
});

export const workflowSettings = {
  agent: agentSettings.optional().describe('The coding agent. Without this, none is started; `{}` means Claude Code.'),
  checks: checkSettings.prefault({}).describe("The project's own commands, which verify an agent's work."),
  llmdoc: z.boolean().default(true).describe('Whether the agent writes `llmdoc/` when it is missing.'),
  parallelism: z.int().min(1).max(16).default(2).describe('The most tasks that run at once.'),
};

export type AgentSettings = z.output<typeof agentSettings>;
export type CheckSettings = z.output<typeof checkSettings>;
export type WorkflowConfig = z.output<z.ZodObject<typeof workflowSettings>>;

export function agentName({ name, command }: AgentSettings): AgentName {
  return name ?? (command === undefined ? 'claude' : 'command');
}
