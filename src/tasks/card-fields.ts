import type { SourceText } from '../text/source-text.ts';

const FIELD_LABELS = {
  objective: 'objective|goal|description',
  input: 'inputs?',
  output: 'outputs?|deliverables?',
  files: '(?:affected |changed )?files?(?: affected| touched| to change)?',
  instructions: '(?:agent )?instructions|steps',
  verification: 'verification|verify|acceptance(?: criteria)?|done when',
  dependsOn: 'depends(?:[ -]on)?|dependenc(?:y|ies)|deps|blocked by|prerequisites?',
  complexity: 'complexity|size|effort',
  parallel: 'parallel(?:i[sz]able| with)?',
  covers: 'covers|notes?|references?|context|status',
};

export type FieldName = keyof typeof FIELD_LABELS;
export type Fields = Partial<Record<FieldName, { line: number /** Its first line is `line`. */; text: string }>>;

const LABELS = Object.values(FIELD_LABELS).join('|');
const LABELLED = new RegExp(
  String.raw`^(\s*(?:[-*+]\s+)?)[*_]{0,2}(${LABELS})(?:[*_]{0,2}\s*[:：](?:[*_]{1,2}(?=\s|$)|\*\*)?|\*\*\s*(?:$|\p{Pd}))\s*(.*)$`,
  'iu',
);
const AS_HEADING = new RegExp(String.raw`^()#+\s+(${LABELS}):?\s*()$`, 'i');
const AS_ROW = new RegExp(String.raw`^()\s*\|\s*\**(${LABELS}):?\**\s*\|\s*((?:.*[^\s|])?)[\s|]*$`, 'i');
/** Only the short fields are written several to a line. */
const SHARES_LINE = /^\W*(?:dep|blocked by|complexity|parallel)[\w *]*:/i;
const NEXT_ON_LINE = new RegExp(
  String.raw`(?<=[^\s*+-])\s+(?:[|·•]\s+)?(?=\*\*(?:${LABELS})(?::\*\*|\*\*:))|(?:(?<!\s)\s+)?[|·•;.]\s+(?=(?:depends on|complexity|parallel):)`,
  'i',
);

export function fieldNamed(label: string): FieldName | undefined {
  return (Object.keys(FIELD_LABELS) as FieldName[]).find((name) =>
    new RegExp(`^(?:${FIELD_LABELS[name]})$`, 'i').test(label),
  );
}

/** Goes by lines, because CommonMark takes a label that follows a bullet for a part of that bullet. */
export function readFields(source: SourceText, first: number, last: number, codeLines: ReadonlySet<number>): Fields {
  const fields: Fields = {};
  let open: Fields[FieldName];
  let bullet: string | undefined;
  for (let line = first; line <= last; line++) {
    const written = source.at(line);
    const isCode = codeLines.has(line);
    for (const piece of isCode || !SHARES_LINE.test(written) ? [written] : written.split(NEXT_ON_LINE)) {
      const match = isCode ? undefined : (LABELLED.exec(piece) ?? AS_HEADING.exec(piece) ?? AS_ROW.exec(piece));
      const [, lead = '', label = '', value = ''] = match ?? [];
      const name = match ? fieldNamed(label) : undefined;
      if (name) bullet ??= lead;
      // "- Output: JSON" among the instructions is an instruction, unless the card's labels are bullets too.
      const isLabel =
        lead.trim() === '' ||
        lead === bullet ||
        (!/^\s/.test(lead) && /^(?:dependsOn|complexity|parallel)$/.test(name ?? ''));
      if (name && isLabel && !fields[name]) open = fields[name] = { line, text: value.replace(/<br\s*\/?>/gi, ' ') };
      else if (!isCode && /^(?:#{1,6}\s|---+\s*$|\*\*[^*]+:\*\*)/.test(piece)) open = undefined;
      else if (open) open.text += `\n${bullet?.trim() ? piece.replace(/^(?: {1,2}|\t)/, '') : piece}`;
    }
  }
  return fields;
}
