import block from '../../templates/agents/untrusted.md.hbs';
import { fenceFor } from '../markdown/escape.ts';
import { template } from '../templating/template.ts';

const TAG_START = /<(?=[\s/]*untrusted)/gi;
// Characters that a person who reviews the text would not see, though a model reads them.
const HIDDEN = /[\u200b\u202a-\u202e\u2060-\u2069\ufeff\u{e0000}-\u{e007f}]/gu;

const render = template<{ label: string; fence: string; text: string }>(block);

/** Marks text as data for a prompt. Nothing in it can close the fence or the tag around it. */
export function untrusted(label: string, text: string): string {
  const inert = text.replace(HIDDEN, '').replace(TAG_START, '&lt;').trimEnd();
  return render({ label: label.replace(/[\s"<>]+/g, ' '), fence: fenceFor(inert), text: inert }).trimEnd();
}
