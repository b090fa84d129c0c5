import type { Entity } from '../../blueprint/entity.ts';
import type { FormPage } from '../site.ts';
import { inSentence } from './hints.ts';

const SENT = /\b(?:message|enquiry|inquiry|feedback|question|reply|response)$/i;

/** Staff create records. A visitor sends or submits something, and is thanked. */
export function creationWords(
  { label }: Entity,
  title: string,
  isVisitor: boolean,
): Pick<FormPage, 'submitLabel' | 'done'> {
  const thing = inSentence(label);
  const isPlain = title.startsWith('Add ');
  if (!isVisitor) return { submitLabel: isPlain ? `Create ${thing}` : title, done: `${label} created.` };
  const sent = SENT.exec(label)?.[0].toLowerCase();
  if (sent) return { submitLabel: `Send ${sent}`, done: `Thank you. Your ${sent} has been sent.` };
  return { submitLabel: isPlain ? `Submit ${thing}` : title, done: `Thank you. Your ${thing} has been received.` };
}
