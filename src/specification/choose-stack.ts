import { CONFIG_PATH } from '../config/schema.ts';
import { SPECIFICATION_STACKS } from '../config/stacks.ts';
import { finding, Refusal } from '../plan/finding.ts';
import type { ApplicationWithPrd, Project } from '../project/project.ts';
import { quoted } from '../text/phrases.ts';
import { affirming, dossierOf } from './evidence.ts';

export type StackName = (typeof SPECIFICATION_STACKS)[number];

const SPRING = /\bspring(?:[ -]?(?:boot|mvc|modulith))\b/i;
const SPRING_VIEWS = /\b(?:jte|htmx)\b/i;
const OTHER_VIEWS = /\b(?:thymeleaf|vaadin|react|angular|vue|jsp|rest(?:ful)?[ -]api|graphql|headless)\b/i;
const COMMAND_LINE = /\bcli\b|\bcommand[ -]line\b|\bcommander(?:\.js)?\b|\bterminal (?:tool|app)/i;
const NODE = /\b(?:typescript|node(?:\.?js)?|commander|npm)\b/i;
const OTHER_LANGUAGES =
  /\b(?:python|golang|rust|java|kotlin|ruby|php|laravel|django|cobra|clap)\b|\.net\b|\bc#|(?:in|:) go\b/i;

/** The stack that was asked for, or else the one that the application's entry in CLAUDE.md describes. */
export function chooseStack(project: Project, application: ApplicationWithPrd, wanted: string | undefined): StackName {
  const named = SPECIFICATION_STACKS.find((name) => name === wanted);
  if (named) return named;
  const { entry, dependencies } = dossierOf(project, application, []);
  // What it depends on may be built with anything.
  const own = entry.filter(
    ({ text }) =>
      !/^depends?[ -]on/i.test(text) &&
      !dependencies.some(({ name }) => text.toLowerCase().startsWith(name.toLowerCase())),
  );
  const lines = [...own, { text: application.name, source: '' }];
  const says = (pattern: RegExp): boolean => affirming(lines, pattern) !== undefined;
  if (says(SPRING) && (says(SPRING_VIEWS) || !says(OTHER_VIEWS))) return 'spring-jpa-jtehtmx';
  if (says(COMMAND_LINE) && (says(NODE) || !says(OTHER_LANGUAGES))) return 'ts-cli';

  const stated = affirming(own, /\b(?:stack|technolog\w+|framework)\b/i)?.text;
  const problem = stated
    ? `${quoted(application.name)} has a stack that is not supported: ${quoted(stated)}.`
    : `CLAUDE.md names no supported stack for ${quoted(application.name)}.`;
  const message = `${problem} Supported are spring-jpa-jtehtmx (Spring Boot, JTE, htmx) and ts-cli (a TypeScript CLI). To use one, add --stack, or set "specification.stack" in ${CONFIG_PATH}.`;
  throw new Refusal(finding('UNSUPPORTED_STACK', application.place, message));
}
