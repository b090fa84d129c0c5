import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commandsIn } from '../../src/pull-request/comment-commands.ts';
import { wordsOfLine } from '../../src/pull-request/comment-lines.ts';

const read = (body: string) =>
  commandsIn(body).map((each) => (each.kind === 'help' ? 'help' : `${each.kind} ${each.definition.name}`));

describe('commands in a comment', () => {
  it.each([
    ['/sync', ['run sync']],
    ['Looks good.\r\n/check\r\nThanks!', ['run check']],
    ['/sync --no-tag\n/tag shop v1.2.0', ['run sync', 'run tag']],
    ['  /SYNC.', ['run sync']],
    ['- one thing\n/sync', ['run sync']],
    ['> Is it ready?\n\n/sync', ['run sync']],
    ['/util-ustagger “Front Desk” v1.0.3', ['run tag']],
    ['/util-projectsync', ['run sync']],
    ['/sync —dry-run', ['run sync']],
    ['/help', ['help']],
    ['/tag --help', ['help']],
    ['/sync now please', ['misused sync']],
    ['/tag shop v1.2', ['misused tag']],
    ['/sync --cwd ..', ['misused sync']],
    ['/check --base other', ['misused check']],
  ])('%j holds %j', (body, expected) => {
    expect(read(body)).toEqual(expected);
  });

  it.each([
    'Please run /sync later',
    '`/sync`',
    'Type `this\n/sync\nthat` there',
    '> /sync',
    '> They wrote:\n/sync',
    '```\n/sync\n```',
    '~~~text\n/sync',
    'Example:\n\n    /sync',
    '- Example:\n  ```\n  /sync\n  ```',
    '<!--\n/sync\n-->',
    '<pre>\n/sync\n</pre>',
    '<blockquote>\n\n/sync\n\n</blockquote>',
    '/deploy staging',
    '/synchronise',
    '/sync/cart.ts is wrong',
    '/tag-release',
  ])('%j holds none', (body) => {
    expect(read(body)).toEqual([]);
  });

  it.each([
    ['“Front Desk” v1.0.0', ['Front Desk', 'v1.0.0']],
    ["'Front Desk' module:‘Hero Section’", ['Front Desk', 'module:Hero Section']],
    ["Members' Area", ["Members'", 'Area']],
    ['$HOME `id` a;b', ['$HOME', '`id`', 'a;b']],
  ])('splits %j into %j', (line, words) => {
    expect(wordsOfLine(line)).toEqual(words);
  });

  it('finds no command in any text once it is quoted', () => {
    const piece = fc.constantFrom(
      '/sync',
      '/tag x',
      '\n',
      '\r\n',
      '```',
      '`',
      '> ',
      '- ',
      ' ',
      '"',
      '<!--',
      '-->',
      'word',
    );
    const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      commandsIn(pieces.join(''));
      expect(commandsIn(pieces.join('').replace(/^/gm, '> '))).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
