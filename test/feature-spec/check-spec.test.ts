import { describe, expect, it } from 'vitest';
import { checkSpec } from '../../src/feature-spec/check-spec.ts';
import { commandIn } from '../../src/feature-spec/commands.ts';
import { readSpec } from '../../src/feature-spec/read-spec.ts';
import { lineOf } from '../support/workspace.ts';
import { BULLETS, HEADINGS, PROSE, SMALL, TABLES, TERSE } from './specs.ts';

const SPECS = { SMALL, TERSE, TABLES, BULLETS, HEADINGS, PROSE };
const check = (text: string) => checkSpec(readSpec('SPEC.md', text)).map(({ code, line }) => `${code}:${line}`);

describe('a complete spec', () => {
  it.each(Object.entries(SPECS))('%s has no findings, with either line end', (_, text) => {
    expect(check(text)).toEqual([]);
    expect(check(`\ufeff${text.replaceAll('\n', '\r\n')}`)).toEqual([]);
  });

  it('is not judged by its examples or comments', () => {
    expect(
      check(
        `${SMALL}\n## Notes\n\n\`\`\`md\n## Errors\n- \`X_Y\`\nIt supports plugins.\n\`\`\`\n\n<!-- It supports themes. -->\n`,
      ),
    ).toEqual([]);
  });
});

describe('a gap', () => {
  // The spec, a piece of it, what replaces that, the finding, and text on the finding's line.
  const damages: [keyof typeof SPECS, string | RegExp, string, string, string][] = [
    ['TABLES', '`max_attempts` | integer', '`max_attempts` | ', 'CONFIG_WITHOUT_TYPE', 'max_attempts'],
    ['TABLES', '| `5` |', '| TBD |', 'CONFIG_WITHOUT_DEFAULT', 'max_attempts'],
    ['TABLES', 'string | yes', 'string | no', 'CONFIG_WITHOUT_DEFAULT', 'signing_key'],
    ['BULLETS', '`poll_ms` (integer)', '`poll_ms`: the number of ticks', 'CONFIG_WITHOUT_TYPE', 'poll_ms'],
    ['BULLETS', '(string, required)', '(string)', 'CONFIG_WITHOUT_DEFAULT', '`path`'],
    ['HEADINGS', '- **Default:** 15\n', '', 'CONFIG_WITHOUT_DEFAULT', 'HOLD_MINUTES'],
    ['HEADINGS', '- **Type:** integer\n', '', 'CONFIG_WITHOUT_TYPE', 'HOLD_MINUTES'],
    ['TABLES', '| `dead` |', '| `paused` | On hold |\n| `dead` |', 'STATE_WITHOUT_TRANSITION', 'paused'],
    ['BULLETS', /\* `\w+` → .*\n/g, '', 'STATE_WITHOUT_TRANSITION', 'States:'],
    ['HEADINGS', 'Held, Confirmed,', 'Held, Expired, Confirmed,', 'STATE_WITHOUT_TRANSITION', 'Expired'],
    ['TABLES', 'a slot is free', '', 'TRANSITION_WITHOUT_GUARD', '| tick'],
    ['BULLETS', ' Guard: the code is 0.', '', 'TRANSITION_WITHOUT_GUARD', '→ `passed`'],
    ['BULLETS', / on .* Guard: .*/g, '', 'TRANSITION_WITHOUT_GUARD', '→ `running`'],
    ['TABLES', '| `id` | UUID | Primary key |\n', '', 'ENTITY_WITHOUT_IDENTIFIER', '4.1 Delivery'],
    ['BULLETS', '`build_id`', '`branch`', 'ENTITY_WITHOUT_IDENTIFIER', '**Build**'],
    ['BULLETS', 'a unique ', '', 'ENTITY_WITHOUT_IDENTIFIER', '**Agent**'],
    ['HEADINGS', '`reference`', 'TBD', 'ENTITY_WITHOUT_IDENTIFIER', '### Booking'],
    ['TABLES', 'Disable the partner', '', 'ERROR_WITHOUT_BEHAVIOUR', 'GONE'],
    ['BULLETS', ' The build is requeued once.', '', 'ERROR_WITHOUT_BEHAVIOUR', 'AgentLost'],
    ['BULLETS', '  * Behaviour: the agent stops claiming\n', '', 'ERROR_WITHOUT_BEHAVIOUR', 'Disk full'],
    ['HEADINGS', ' The API responds with 409.', '', 'ERROR_WITHOUT_BEHAVIOUR', 'ROOM_TAKEN'],
    [
      'TABLES',
      'It supports up to 50 partners.',
      '\nThe relay supports rate limiting.',
      'VAGUE_REQUIREMENT',
      'rate limiting',
    ],
    ['SMALL', '- Support CSV export.', '- Support plugins.', 'VAGUE_REQUIREMENT', 'plugins'],
    ['TERSE', 'must expire after 30 minutes', 'should handle failures gracefully', 'VAGUE_REQUIREMENT', 'gracefully'],
    [
      'PROSE',
      'the run fails and the operator is paged',
      'the writer exits unexpectedly',
      'ERROR_WITHOUT_BEHAVIOUR',
      'disk_full',
    ],
    ['PROSE', '- Network failures: try again on the next tick.\n', '', 'ERROR_WITHOUT_BEHAVIOUR', 'Source/Network'],
    ['TABLES', 'It supports up to 50 partners.', 'It supports retries.', 'VAGUE_REQUIREMENT', 'It supports'],
    ['SMALL', '- Excel files.', 'TBD', 'NO_NON_GOALS', '## Non-goals'],
    ['TABLES', /### 2.2 Non-Goals\n\n.*\n/g, '', 'NO_NON_GOALS', '## 2. Goals'],
    ['SMALL', /- \[ \] .*\n/g, '', 'NO_VERIFICATION', '## Verification'],
    ['HEADINGS', 'Acceptance Criteria', 'Email Verification', 'NO_VERIFICATION', '# Spec'],
  ];

  it.each(damages)('%s without %s', (name, piece, replacement, code, onLine) => {
    const text = SPECS[name].replace(piece, replacement);
    expect(check(text)).toEqual([`${code}:${lineOf(text, onLine)}`]);
  });
});

describe('reading a spec', () => {
  it('finds criteria and boundaries by title', () => {
    const { title, criteria, boundaries } = readSpec('SPEC.md', SMALL);
    expect(title).toBe('Export orders as CSV');
    expect(criteria.map(({ command }) => command)).toEqual(['npm test', undefined, undefined]);
    expect(boundaries).toEqual([
      "✅ Always: keep the list's filters.",
      '🚫 Never: change the orders table.',
      'Non-goal: Excel files.',
    ]);
    expect(readSpec('', BULLETS).criteria).toEqual([
      { text: 'go test ./...', command: 'go test ./...', line: lineOf(BULLETS, 'go test') },
    ]);
    expect(readSpec('', HEADINGS).criteria[0]?.command).toBe('pytest tests/test_overlap.py');
  });

  it.each([
    ['`npm test -- csv` passes', 'npm test -- csv'],
    ['Run `./check.sh`', './check.sh'],
    ['`pytest`', 'pytest'],
    ['`test -f out.txt`', 'test -f out.txt'],
    ['`npm run lint` and `npm run build` succeed', 'npm run lint && npm run build'],
    ['`CI=1 mytool verify` exits 0', 'CI=1 mytool verify'],
    ['`node cli.js --bad` exits with code 2', '(node cli.js --bad); test $? -eq 2'],
    ['`src/index.ts` exists', undefined],
    ['`test/csv.test.ts` passes', undefined],
    ['`parse(text)` returns `true`', undefined],
    ['`node` is installed', undefined],
    ['`GET /orders` answers 200', undefined],
    ['`curl localhost/x` returns 404', undefined],
    ['Start `npm run dev` and look at the page', undefined],
    ['It never calls `git push`', undefined],
    ['The README mentions `npm install`', undefined],
    ['`node cli.js <file>` succeeds', undefined],
  ])('takes the command of %s to be %s', (text, command) => {
    expect(commandIn(text)).toBe(command);
  });
});
