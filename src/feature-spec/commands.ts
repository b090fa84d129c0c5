import { quote } from 'shell-quote';

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Programs that check something with no argument at all. */
const CHECKERS = wordSet(
  'pytest tox nox make tsc jest vitest mocha rspec phpunit ctest flake8 rubocop rake true false',
);
const PROGRAMS =
  wordSet(`npm npx pnpm yarn bun bunx deno node tsx ts-node eslint biome prettier playwright python python3
  uv poetry pipenv ruff mypy pyright black go gofmt golangci-lint cargo mvn gradle java dotnet bundle ruby rails php
  composer mix swift flutter dart cmake bazel just sh bash git grep rg test [ diff cmp ls cat jq curl docker cd echo
  printf shellcheck terraform helm sqlite3 psql timeout env reqwright sleep exit`);

const CODE_SPAN = /(?<![`\\])(`+)(?!`)(.+?)(?<!`)\1(?!`)/g;
const PREFIXES = /^(?:[A-Z_][A-Z\d_]*=\S*\s+|!\s+)+/;
const SCRIPT = /^\.\/(?:[\w.-]+\/)*[\w-]+(?:\.sh)?$/;
const SCRIPT_WITH_ARGUMENTS = /^(?:\.\/|(?:bin|scripts|vendor|node_modules)\/)[\w./-]+$/;
const NEVER_ENDS =
  /^(?:npm|pnpm|yarn|bun)(?: run)? (?:dev|start|serve|watch|preview)$|--watch(?![=\w-])|\brunserver\b|compose up(?!.* -d)/;
const PLACEHOLDER = /(?:^|[\s=/])<[a-z][\w -]*>|\s(?:\.\.\.|…)(?:\s|$)/i;
const IS_RUN = /\b(?:run|runs|running|execute|command)\s*:?\s*$/i;
const IS_FORBIDDEN = /\b(?:never|not|without|no longer|instead of|no)(?: \w+){0,2}\s*$/i;
const IS_MENTIONED =
  /\b(?:mentions?|documents?|describes?|explains?|contains?|lists?|says|shows?|prints?|includes?|suggests?|is|to be)(?: \w+){0,3}\s*$/i;
const SUCCEEDS =
  /^[\s\p{Pd}:,→(]*(?:(?:still|all|must|should|is|are|which|and|it) )*(?:pass|succeed|green|clean|(?:exits?|returns?)(?: with)?(?: exit)?(?: code| status)? (?:`?0|zero)\b|(?:reports|shows|finds|has|gives|with) (?:no|0|zero) (?:\w+ )?(?:error|warning|failure|issue|problem))/iu;
const EXITS = /^[\s,]*(?:must |should )?exits?(?: with)?(?: exit)?(?: code| status)? `?([1-9]\d*)`?[.\s]*$/i;
const PRINTS = /^[\s,]*(?:must |should )?(?:prints?|outputs?) (?:`([^`]+)`|"([^"]+)")[.\s]*$/i;
const OBSERVATION =
  /\b(?:prints?|outputs?|returns?|shows?|displays?|lists?|responds?|answers?|gives?|writes?|creates?|produces?|contains?|fails?|exits?|rejects?|refuses?|reports?|logs?|then|see|open|confirm|check|verify|observe|expect\w*)\b|→|->/i;
const TEST_RUN = /^(?:\S+ ){0,3}?(?:--)?(?:test|pytest|vitest|jest|rspec|lint|build|typecheck|tsc)\b/;
const SHELL_FENCE = /^\s*[`~]+\s*(?:sh|bash|shell|zsh|console)\s*$/i;

/**
 * The command whose exit code settles a criterion. A file name or an identifier is none, and nor is a command whose
 * output someone has to read: that it ran would be taken for proof.
 */
export function commandIn(markdown: string): string | undefined {
  const spans = [...markdown.matchAll(CODE_SPAN)];
  const commands: string[] = [];
  for (const { 0: whole, 2: content = '', index } of spans) {
    const code = content.trim().replace(/^\$ /, '');
    const [before, after] = [markdown.slice(0, index), markdown.slice(index + whole.length).replaceAll('**', '')];
    const isAnnounced = IS_RUN.test(before) || SUCCEEDS.test(after);
    if (!looksLikeCommand(code, isAnnounced) || IS_FORBIDDEN.test(before)) continue;
    if (!isAnnounced && (IS_MENTIONED.test(before) || (/^(?:true|false)$/.test(code) && before.trim()))) continue;
    const command = NEVER_ENDS.test(code) || PLACEHOLDER.test(code) ? undefined : withExpectation(code, after);
    if (!command) return undefined;
    commands.push(command);
  }
  return chain(commands);
}

/** The commands of a fenced block, each with its line's distance from the opening fence. */
export function commandsInFence(block: string): { command: string; offset: number }[] {
  const [fence = '', ...rest] = block.split('\n');
  const isShell = SHELL_FENCE.test(fence);
  if (!isShell && /\w/.test(fence.replace('text', ''))) return [];
  const lines = rest.slice(0, -1).map((line) => line.trim());
  const hasPrompts = lines.some((line) => line.startsWith('$ '));
  const commands: { command: string; offset: number }[] = [];
  for (const [index, line] of lines.entries()) {
    const last = commands.at(-1);
    const command = line.replace(/^\$ /, '').replace(/\s+# [^'"]*$/, '');
    if (last?.command.endsWith('\\')) last.command = `${last.command.slice(0, -1).trimEnd()} ${command}`;
    else if (hasPrompts ? line.startsWith('$ ') : isShell ? /^[^#]/.test(line) : looksLikeCommand(command, false))
      commands.push({ command, offset: index + 1 });
  }
  if (commands.some(({ command }) => NEVER_ENDS.test(command) || PLACEHOLDER.test(command))) return [];
  // The lines of a script depend on each other, so they run as one.
  const isScript = commands.some(({ command }) =>
    /^(?:cd|export|set|source|for|if|while)\s|^\w+=\S*$|<</.test(command),
  );
  return isScript
    ? [{ command: ['set -e', ...commands.map(({ command }) => command)].join('\n'), offset: 1 }]
    : commands;
}

export function chain(commands: readonly string[]): string | undefined {
  if (commands.length < 2) return commands[0];
  return commands.map((command) => (/[;\n]|\|\||^cd /.test(command) ? `(${command})` : command)).join(' && ');
}

function looksLikeCommand(code: string, isAnnounced: boolean): boolean {
  const [program = '', ...rest] = code.replace(PREFIXES, '').split(/\s+/);
  if (rest.length === 0)
    return CHECKERS.has(program) || (isAnnounced && (SCRIPT.test(program) || /^[\w./-]+\/[\w-]+\.sh$/.test(program)));
  if (/^[=:({]/.test(rest[0] ?? '')) return false;
  const isKnown = CHECKERS.has(program) || PROGRAMS.has(program) || SCRIPT_WITH_ARGUMENTS.test(program);
  return isKnown || (isAnnounced && /^[a-z][\w-]*$/.test(program));
}

function withExpectation(code: string, after: string): string | undefined {
  if (SUCCEEDS.test(after))
    return TEST_RUN.test(code) || !/\band (?:prints|outputs|shows|writes)\b/.test(after) ? code : undefined;
  const status = EXITS.exec(after)?.[1];
  if (status) return `(${code}); test $? -eq ${status}`;
  const printed = PRINTS.exec(after);
  if (printed)
    return `output=$(${code}) && printf '%s\\n' "$output" && printf '%s' "$output" | grep -qF -- ${quote([printed[1] ?? printed[2] ?? ''])}`;
  if (TEST_RUN.test(code)) return /^\s*(?:must |should )?(?:fails?|exits?)\b/.test(after) ? undefined : code;
  return OBSERVATION.test(after.replace(CODE_SPAN, '')) ? undefined : code;
}
