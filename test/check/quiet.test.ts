import { expect, it } from 'vitest';
import { claudeMd, PRD, prdModule, prdOf, syncTwice } from '../support/library.ts';
import { workspace } from '../support/workspace.ts';
import { ORDINARY_STORIES } from './ordinary-stories.ts';

const DETAILS = {
  nfr: '- TLS 1.3, ISO27001, < 200 ms (p95), ~5 MB, 99,9 %\n[v1.1.0]\n- 【必須】ISBN [10|13]',
  constraint: '- max. 5 [Bücher](#loans) * 2 Wochen\n  - v2.1',
  reference: '- <https://example.com/a_b.pdf>\n- DIN 1505-2 [1]',
};

it.each(Object.entries(ORDINARY_STORIES))('tags an ordinary PRD without a finding: %s', async (_, stories) => {
  const story = stories.map((each) => `- ${each}`).join('\n');
  const text = prdOf({ business: [prdModule('Loans', { story, ...DETAILS })] });
  const project = workspace({ 'CLAUDE.md': claudeMd(), [PRD]: text });
  const { findings, tags } = await syncTwice(project);
  expect(findings.map(({ code, line }) => `${code}: ${text.split('\n')[line - 1]}`)).toEqual([]);
  expect(tags?.[0]?.categories.map(({ count }) => count)).toEqual([stories.length, 2, 1, 2, 0]);
});
