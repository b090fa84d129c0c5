import fc from 'fast-check';
import type { Nodes } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, it } from 'vitest';
import { defuse, escapeMarkdown } from '../../src/markdown/escape.ts';
import { seeded } from '../properties/settings.ts';

const LIVE = [
  '@octo',
  '@acme/team',
  '#12',
  'acme/shop#12',
  'GH-12',
  'gh-7',
  'https://github.com/acme/shop/issues/12',
  'www.github.com/acme/shop/pull/12',
];
const ACTED_ON = /@[a-z\d]|#\d|\bGH-\d|:\/\/|\bwww\./i;
const NAMES: Record<string, string> = { '@': 'commat', '#': 'num', ':': 'colon', '/': 'sol', '.': 'period' };

function spellingsOf(character: string) {
  const code = character.charCodeAt(0);
  const references = [`&#${code};`, `&#00${code};`, `&#x${code.toString(16)};`, `&#X${code.toString(16)};`];
  const special = [...(NAMES[character] ? [`&${NAMES[character]};`] : []), `\\${character}`];
  const plain = { arbitrary: fc.constant(character), weight: 5 };
  return fc.oneof(plain, fc.constantFrom(...references), /\w/.test(character) ? plain : fc.constantFrom(...special));
}

const spelled = fc
  .tuple(
    fc.constantFrom(...LIVE).chain((text) => fc.tuple(...[...text].map(spellingsOf))),
    fc.constantFrom('%', 'Fixes %.', '_%_', '**%**', '[here](%)', '(%)'),
  )
  .map(([characters, frame]) => frame.replace('%', characters.join('')));

const parser = unified().use(remarkParse);

function textsOf(node: Nodes): string[] {
  const own = 'value' in node ? [node.value] : 'url' in node ? [node.url] : [];
  return [...own, ...('children' in node ? node.children.flatMap(textsOf) : [])];
}

const rendered = (markdown: string) => textsOf(parser.parse(markdown)).join('\n');

it('leaves no mention or reference, however it is spelled', () =>
  fc.assert(
    fc.property(spelled, (text) => {
      expect(rendered(text)).toMatch(ACTED_ON);
      for (const safe of [defuse(text), defuse(escapeMarkdown(text))]) {
        expect(rendered(safe)).not.toMatch(ACTED_ON);
        expect(safe).not.toMatch(ACTED_ON);
      }
      expect(defuse(text).replaceAll('\u2060', '')).toBe(text);
    }),
    seeded(500),
  ));
