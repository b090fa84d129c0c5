import { BULK } from '../../blueprint/cli/behaviour.ts';
import type { Action, CliBlueprint } from '../../blueprint/cli/command.ts';
import { DAEMON_GROUPS } from '../../blueprint/cli/vocabulary.ts';
import { type ComponentRule, NO_OR_YES } from '../determination.ts';
import { affirming, type Dossier, denying, type Evidence } from '../evidence.ts';

/** The wording that asks for each component. */
export const WORDING = {
  prompts:
    /(?<!non-?)\binteractive(?:ly)?\b|\basks? (?:the )?users?\b|\b(?:prompt|ask)(?:s|ed|ing)? (?:me |the user |users )?(?:for|to confirm|before)\b|\bbe prompted\b|\bwizard\b|\bguided setup\b|\bconfirmation prompt/i,
  'user-config':
    /\bremember(?:s|ed)? (?:my|the|me|it|a|user)\b|\b(?:is|are|be) remembered\b|\bsaves? (?:my |the |user )?preferences?\b|\buser(?:-level)? (?:settings?|preferences?|config\w*)|\bpersist\w* (?:\w+ ){0,3}(?:settings?|preferences?|tokens?|between|across)\b|\b(?:settings?|preferences?) (?:\w+ ){0,2}persist|\bapi[ -]key\b|\btoken storage\b|\bstores? (?:the |my |an? )?(?:\w+ )?token\b|\bcredentials?\b/i,
  'project-config':
    /\b(?:project|workspace)(?:-level|-specific)? (?:config\w*|settings)|\bper[ -](?:project|workspace|repository)\b|(?<![\w/])\.(?!bashrc|zshrc|npmrc|nvmrc|eslintrc|prettierrc|netrc|src)[a-z][\w-]+rc\b|\b(?!vite|vitest|tsup|eslint|next|webpack|jest)[\w-]+\.config\.(?:[cm]?[jt]s|json|ya?ml)\b|package\.json#|\b(?:at|on) (?:the )?(?:project|workspace) level\b/i,
  'local-database':
    /\bsqlite\b|\blocal (?:database|db)\b|\b(?:run|execution|deployment|command|sync) history\b|\b(?:execution|activity|audit) (?:log|trail)\b|(?<![-\w])cach(?:e|es|ed|ing)\b(?!-)|(?<!-)\boffline\b|\bsync state\b|\blast sync\b|\b(?:list|show|see|view) (?:my |the )?(?:recent|past|previous) \w+|\blist runs\b|\bretain\w* (?:\w+ ){0,3}for \d+ \w+|\bauto-?prun\w+|\bretention\b|\b(?:track|stor|keep|record)\w* (?:\w+ ){0,3}?\w+s locally\b|\bcheckpoints?\b|\balready[ -]processed\b|--resume\b|\bresum(?:e|es|ed|able) (?:from|where|after|an? (?:interrupted|failed))/i,
  polling:
    /--(?:watch|follow|wait|poll)(?![\w-])|\bwait(?:s|ing)? (?:until|for) [\w ]{0,30}(?:complet|finish|done)|\bfollow (?:the |its )?progress\b|\btail (?:the )?status\b|\bpoll(?:s|ing)\b|\bpoll (?:the|for|every|until)\b/i,
  'inline-batch': new RegExp(
    String.raw`${BULK.source}|--concurrency\b|\b(?:process|sync|import|export|update)\w* all (?:records|items)\b|\brate[ -]limiting\b|\bcheckpoints?\b|\balready[ -]processed\b|--resume\b|\bresum(?:e|es|able) (?:from|where|after|an? (?:interrupted|failed))`,
    'i',
  ),
  daemon:
    /(?<!docker |ssh |system )\bdaemon\b|\bbackground (?:process|service|worker|agent)|\bpersistent watcher\b|\balways-on\b|--detach\b|\bdetach(?:es|ed)? (?:from the terminal|process|mode)|\bruns?(?:ning)? (?:detached|in (?:the )?background)\b|\bpid file\b/i,
  shell:
    /\b(?:runs?|running|executes?|executing|invokes?|calls?) (?:an? |the |each |every )?(?:(?:shell|external|system|user-defined|configured|build|custom|hook) (?:commands?|scripts?|binar\w+|programs?|tools?)|git\b|docker\b|npm\b|kubectl|helm|terraform|ffmpeg|rsync|ssh\b|pandoc|hooks?\b)|\b(?:run|execute) commands?\b|\bspawn\w*|\bshells? out\b|\bshell (?:commands?|scripts?|execution)|\bsub-?process\w*|\bchild process\w*|\bgit (?:clone|commit|push|pull|tag|log|diff|status)\b|\bdocker (?:build|run|push|compose)\b/i,
  'http-client':
    /\bAPI (?:calls?|requests?|endpoints?)|\b[Ww]ebhooks?\b|\bREST(?:ful)?\b|\bHTTPS?\b(?!:)|\bGraphQL\b|\b[Ww]eb service|\b[Ff]etch(?:es|ed|ing)? (?:\w+ ){0,5}from (?:\w+ ){0,3}(?:API|server|service|registry|URL|cloud)|\b(?:[Cc]alls?|[Qq]uer(?:y|ies)|from|to|against|through) the (?:\w+ ){0,3}API\b(?! [Kk]ey| token)|\bcloud provider/,
  'auto-update':
    /\bnotif\w+ (?:\w+ ){0,2}(?:of|about|when) (?:an? )?(?:available )?(?:updates?\b(?! to| of)|new(?:er)? (?:version|release))|\bchecks? for (?:an? )?(?:new(?:er)? versions?|updates?)|\b(?:self|auto)-?updat\w+|\bupdate (?:checks?|notifi\w+)/i,
  'binary-packaging':
    /\b(?:stand-?alone|single|self-contained|native) (?:binar|executable)\w*|\bself-contained (?:tool|cli|app\w*)|\b(?:is|be) self-contained\b|\bhomebrew\b|\bchocolatey\b|\bgithub releases?\b|\bunlikely to have node/i,
  'table-output':
    /\btabular\b|\blist view\b|(?<!csv |\d )\bcolumns\b(?! (?:of|in) the (?:csv|file))|\b(?:as|in) an? (?:\w+ )?table\b|\btable (?:output|format|view)\b/i,
  banner: /\bbanner\b|\bboxen\b|\bboxed\b|\b(?:bordered|summary|welcome) box\b/i,
  'file-operations':
    /\bglob(?:s|bing)?\b|\bfile patterns?\b|\bfiles (?:matching|that match)\b|\b(?:all|every|each) (?:the )?(?:\S+ )?files? (?:in|under|below)\b|\b(?:scan|walk)s? (?:an?|the) (?:\w+ )?(?:directory|folder)\b|\brecursively\b|\*\*\/\*/i,
} satisfies Record<string, RegExp>;

export type ComponentKey = keyof typeof WORDING;
export type Selection = Record<ComponentKey, boolean>;

type Detection = ReturnType<ComponentRule<ComponentKey>['detect']>;

const WITHOUT_NODE =
  /\bno node(?:\.js)? (?:is )?(?:required|needed|install)|\b(?:without|not (?:have|need|require)) (?:having |installing )?node(?:\.js)?\b/i;
const ON_NPM =
  /\b(?:distribut|publish|install|releas|ship)\w*:? (?:\S+ ){0,4}(?:npm|github releases?)\b|\bnpm package\b/i;
const INTERNAL =
  /\binternal(?:-only)? (?:\w+ )?(?:tool|cli|use|utility)\b|\bcontrolled environment\b|\bair-?gapped\b|\bused only (?:within|inside)\b/i;
const WEB_SERVICE = /\bAPI\b|\bREST|\bHTTP|\bGraphQL\b|\b[Ww]eb service/;
export const IN_CONTAINER =
  /\bcontainer[ -]based\b|\bcontaineri[sz]ed\b|\b(?:runs?|deployed|shipped) (?:in|as) (?:an? )?(?:docker )?(?:container|image)/i;

export function componentRules(dossier: Dossier, { modules }: CliBlueprint): ComponentRule<ComponentKey>[] {
  const requirements = dossier.requirements.filter(({ category }) => category !== 'test' && category !== 'reference');
  const lines = [
    ...requirements,
    ...dossier.entry,
    ...dossier.architecture,
    ...dossier.processFlow,
    ...dossier.standards,
  ];
  const yes = (evidence: Evidence | undefined): Detection => evidence && { value: 'yes', evidence };
  const no = (evidence: Evidence | undefined): Detection => evidence && { value: 'no', evidence };
  const command = (fits: (action: Action, name: string) => unknown, what: string): Detection => {
    const action = modules.flatMap(({ actions }) => actions).find((each) => fits(each, each.path[0] ?? ''));
    return action && { value: 'yes', reason: `The command "${action.path.join(' ')}" ${what}.` };
  };
  const modelled = (part: 'tables' | 'settings' | 'projectSettings', what: string): Detection => {
    const path = modules.find((module) => module[part].length > 0)?.modelPath;
    return path ? { value: 'yes', reason: `${path} defines ${what}.` } : undefined;
  };
  // What is said outranks what is denied, and both outrank what the commands imply.
  const rule = (key: ComponentKey, label: string, implied?: () => Detection): ComponentRule<ComponentKey> => ({
    key,
    label,
    values: NO_OR_YES,
    detect: () =>
      yes(affirming(lines, WORDING[key])) ?? no(denying(lines.filter(isAboutWholeTool), WORDING[key])) ?? implied?.(),
  });
  const isAboutWholeTool = (line: Evidence): boolean =>
    !modules.some((module) => module.actions.length > 0 && module.requirements.some(({ id }) => id === line.source)) ||
    /^no\b|\bthe (?:tool|cli)\b/i.test(line.text);

  return [
    rule(
      'prompts',
      'Prompts',
      () =>
        command(
          ({ confirmedBy, parameters }) => confirmedBy ?? parameters.some(({ prompt }) => prompt),
          'asks a question',
        ) ?? command((_, name) => /^(?:init|setup|configure)$/.test(name), 'sets something up'),
    ),
    rule(
      'user-config',
      'User configuration',
      () =>
        command((_, name) => /^(?:config|login|logout|auth)$/.test(name), 'keeps settings') ??
        modelled('settings', 'settings'),
    ),
    rule('project-config', 'Project configuration', () => modelled('projectSettings', 'project settings')),
    rule(
      'local-database',
      'Local database',
      () =>
        modelled('tables', 'a table') ??
        yes(
          affirming(
            dossier.dependencies.flatMap((each) => each.lines),
            /\bsqlite\b/i,
          ),
        ) ??
        command((_, name) => /^(?:history|log|runs)$/.test(name), 'reads past records'),
    ),
    rule('polling', 'Polling', () => command(({ polling }) => polling, 'waits for an operation')),
    rule('inline-batch', 'Inline batch', () => command(({ isBatch }) => isBatch, 'works through many items')),
    {
      ...rule('daemon', 'Background daemon', () =>
        command(({ path }, name) => DAEMON_GROUPS.has(name) && path[1] === 'start', 'starts one'),
      ),
      needs: { 'user-config': 'yes' },
    },
    rule('shell', 'Shell execution'),
    rule('http-client', 'HTTP client', () =>
      yes(
        affirming(
          dossier.dependencies.flatMap((each) => each.lines),
          WEB_SERVICE,
        ),
      ),
    ),
    rule(
      'auto-update',
      'Auto-update',
      () =>
        no(affirming(lines, INTERNAL)) ??
        yes(affirming(lines, ON_NPM)) ?? { value: 'yes', reason: 'The default for a tool that is published to npm.' },
    ),
    rule('binary-packaging', 'Binary packaging', () => yes(lines.find(({ text }) => WITHOUT_NODE.test(text)))),
    rule('table-output', 'Table output', () =>
      command(
        ({ output, parameters }) => output.isList || parameters.some(({ choices }) => choices?.includes('table')),
        'prints a list',
      ),
    ),
    rule('banner', 'Banner'),
    rule('file-operations', 'File operations'),
  ];
}
