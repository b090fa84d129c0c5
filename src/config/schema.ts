import * as z from 'zod';
import { CATALOG, type Code, SEVERITIES } from '../plan/catalog.ts';
import { MOCKUP_STACKS, SPECIFICATION_STACKS } from './stacks.ts';
import { workflowSettings } from './workflow-schema.ts';

export const CONFIG_PATH = '.github/reqwright.yml';

const IGNORABLE_CODES = (Object.keys(CATALOG) as Code[]).filter((code) => CATALOG[code][0] !== 'error');

const applicationSettings = z.strictObject({
  folder: z
    .string()
    .regex(/^(?![/\\]|[A-Za-z]:)(?!(?:.*\/)?\.\.(?:\/|$))[^\\]+$/, 'expected a path inside the repository, with "/"')
    .optional()
    .describe('Its folder, relative to the repository root. By default it is found by name.'),
  initials: z
    .string()
    .regex(/^[A-Za-z]{1,4}$/, 'expected one to four letters')
    .optional()
    .describe("One to four letters for its new IDs. By default, those its PRD uses, or else its folder's."),
  mockup: z
    .strictObject({
      stack: z
        .enum(MOCKUP_STACKS)
        .optional()
        .describe('With this set, a pull request that changes its requirements regenerates it.'),
    })
    .optional()
    .describe('Its mockup.'),
  specification: z
    .strictObject({
      stack: z
        .enum(SPECIFICATION_STACKS)
        .optional()
        .describe('With this set, a pull request that changes its requirements regenerates it.'),
      components: z
        .record(z.string(), z.union([z.string(), z.boolean()]))
        .optional()
        .describe('Values for optional components, as `--set` takes them.'),
      groupId: z
        .string()
        .regex(/^[a-z][a-z\d_]*(?:\.[a-z][a-z\d_]*)+$/, 'expected a Java package, such as org.example.shop')
        .optional()
        .describe("Maven's group ID. By default it is made from the project's code or name."),
      realm: z
        .string()
        .regex(/^[\w-]+$/, 'expected letters, digits, "-" and "_"')
        .optional()
        .describe("Keycloak's realm. By default it is made from the project's code or name."),
    })
    .optional()
    .describe('Its technical specification.'),
});

export const configSchema = z.strictObject({
  failOn: z
    .enum(SEVERITIES)
    .default('error')
    .describe('The least severity that fails a run. Only errors stop writing.'),
  ignore: z
    .array(z.enum(IGNORABLE_CODES, 'expected the code of a warning or notice'))
    .default([])
    .describe('Codes of warnings and notices to leave out, with their `[TODO]` lines.'),
  commitTo: z
    .enum(['pull-request', 'side-branch', 'nowhere'])
    .default('pull-request')
    .describe(
      "Where commits go on GitHub: the pull request's branch, a side branch with a pull request into it, or nowhere.",
    ),
  approvers: z
    .array(z.string().regex(/^@?[\w-]+$/, "expected a person's GitHub login; teams are not supported"))
    .default([])
    .describe(
      'The logins that may approve a spec or a plan. They need write permission too. By default, everyone who has it.',
    ),
  applications: z
    .record(z.string(), applicationSettings)
    .default({})
    .describe('Settings for each application, under its name in CLAUDE.md or its folder.'),
  ...workflowSettings,
});

export type Config = z.output<typeof configSchema>;
export type ApplicationSettings = z.output<typeof applicationSettings>;
