import type { Catalog } from './entities/catalog.ts';
import { cite, type Draft, findField, newField } from './entities/draft.ts';
import { fieldsFrom } from './entities/state-fields.ts';
import { isReportModule } from './entities/step-kinds.ts';
import type { Field } from './entity.ts';
import { allTextsOf } from './intent-text.ts';
import { type Mention, readMention, readMentions } from './language/mentions.ts';
import { keyOf } from './language/nouns.ts';
import { filtersIn, readBullets } from './language/statements.ts';
import { anyOf, cutAt, MODAL, sentencesOf, withoutDeterminers } from './language/words.ts';
import type { LiveModule } from './live-modules.ts';
import { labelOf, type Namer, slugOf, titleOf } from './names.ts';
import type { Intent } from './requirement.ts';
import type { Report } from './screen.ts';
import { defaultColumns } from './screens/listing.ts';
import { inlineMentions, type Step, type Story } from './story.ts';

const BEFORE_NAME =
  anyOf(`a an the each every all any this that these no of for to in on and or as with from by generates? generated
  produces? provides? export download print view run is are be must shall should will can may`);
const NAMED_REPORT = new RegExp(
  `(?<=^|\\b${BEFORE_NAME} |[:,"“] ?)((?:(?!${BEFORE_NAME} )[^\\s:,.;"“()]+ ){1,5})report\\b(?! (?:interface|generation|module|engine|service|template))`,
  'gi',
);
const NOT_A_NAME =
  /^(?:(?:pdf|excel|csv|xlsx|printed|printable|generated|large|long|single|same|new|custom|scheduled|exported) ?)*$/i;
const SHOWING = new RegExp(`^ (?:${MODAL} )?(?=show|list|include|contain|ha[sv])`);
const DENIAL = /\b(?:no|not|never|without|out of scope)\b/i;
const FORMATS: [Report['formats'][number], RegExp][] = [
  ['pdf', /\bpdf\b/i],
  ['xlsx', /\b(?:excel|xlsx?|spreadsheet)\b/i],
  ['csv', /\bcsv\b/i],
];
const GROUPING =
  /\b(?:grouped by|broken down by|by|per) ([^,.()]+?)(?=$|[,.(]| (?:and|as|in|for|with|showing|that|to|over|report)\b)/i;
/** "By region" is part of a title and groups the rows. Several things, or a period, are what the reader chooses. */
const CHOSEN_BY = /(?<!sorted|down) by (.+ and .+|date range|period)$/i;
const AFTER_NAME =
  /[:(]|,? (?:as|in|to|with|showing|listing|that|which|including|filtered|grouped|and (?:export|print|download|send)|for (?:an?|the|any|each))\b/i;
const TITLE_END = new RegExp(`,|${AFTER_NAME.source}`, 'i');

/** The reports of one module, from its stories, NFRs and constraints. */
export class Reports {
  readonly all: Report[] = [];
  private readonly drafts = new Map<Report, Draft | undefined>();

  constructor(
    private readonly module: LiveModule,
    private readonly catalog: Catalog,
    private readonly slugs: Namer,
  ) {}

  fromStory({ noun, text, tail }: Step, { intent, roles }: Story): Report {
    const [heading] = cutAt(withoutDeterminers(text).replace(/^(?:pdf|excel|csv|printable) /i, ''), TITLE_END);
    const chosen = CHOSEN_BY.exec(cutAt(text, AFTER_NAME)[0])?.[1];
    const words = chosen ? cutAt(heading, / by /i)[0] : heading;
    const title = words.replace(/^report (?:of|on|about) (?:all |the )?(.+?)((?: (?:by|per) .+)?)$/i, '$1 report$2');
    const report = this.named(
      /^reports?$/i.test(title) || !noun ? `${this.module.name.replace(/ ?report\w*/i, '')} report` : title,
      intent,
    );
    report.roles = [...new Set([...report.roles, ...roles])];
    this.describe(report, intent, inlineMentions(tail), filtersIn(`filter by ${chosen ?? ''}`));
    return report;
  }

  /** A rule may name a report, or speak of all the module's reports. */
  fromRule(intent: Intent, roles: readonly string[]): void {
    const sentences = sentencesOf(intent.text).filter((sentence) => !DENIAL.test(cutAt(sentence, /\breports?\b/i)[0]));
    const listed = /\breports\b.*:$/i.test(intent.text)
      ? intent.details.filter(({ text }) => /\breport\b|^(?:\p{Lu}\S* ?){2,}/u.test(text) && !/^reports?\b/i.test(text))
      : [];
    for (const { text, details } of listed) {
      const [name, rest] = cutAt(text, /\s?[(:]| \p{Pd} | (?:showing|with|listing) /u);
      const report = this.named(/\breport\b/i.test(name) ? name : `${name} report`, intent);
      if (report.roles.length === 0) report.roles = [...roles];
      this.describe(report, { ...intent, text, details }, inlineMentions(rest));
    }
    const names = sentences.flatMap((sentence) => [...sentence.matchAll(NAMED_REPORT)].map(([, name = '']) => name));
    for (const name of names.filter(
      (each) => !NOT_A_NAME.test(each) && !this.catalog.find(`${each}report`, this.module),
    )) {
      const isKnown = this.find(`${name}report`) !== undefined;
      if (
        !isKnown &&
        /\b(?:not|never) (?:be )?(?:required|needed|generated|provided|in scope)|out of scope/i.test(intent.text)
      )
        continue;
      const report = this.named(`${name}report`, intent);
      if (report.roles.length === 0) report.roles = [...roles];
      const after = intent.text.slice(intent.text.indexOf(name) + name.length + 'report'.length);
      this.describe(report, intent, inlineMentions(sentencesOf(after.replace(SHOWING, ' that '))[0] ?? ''));
    }
    if (names.length > 0 || listed.length > 0 || !/\breports?\b/i.test(sentences.join(' '))) return;
    for (const report of this.all) {
      cite(report, intent.key);
      noteFormats(report, intent.text);
    }
  }

  /** Fills in what no requirement stated. */
  settle(): void {
    for (const [report, draft] of this.drafts) {
      const { fields = [] } = draft?.entity ?? {};
      if (report.columns.length === 0 && draft) report.columns = defaultColumns(draft.entity);
      const group = [...fields, ...report.parameters].find(({ name }) => name === report.groupBy);
      if (group && !report.columns.some(({ name }) => name === group.name)) report.columns.unshift(group);
      if (!report.columns.some(({ name }) => name === report.groupBy)) delete report.groupBy;
      if (report.parameters.length === 0)
        report.parameters = fields
          .filter(({ type, entry }) => entry !== 'audit' && /^(?:date|enum)/.test(type))
          .slice(0, 3);
      if (report.formats.length === 0) report.formats = ['pdf'];
    }
  }

  private find(title: string): Report | undefined {
    const key = keyOf(title);
    return this.all.find(
      (report) =>
        `${keyOf(report.title)} `.startsWith(`${key} `) && (keyOf(report.title) === key || !/ (?:by|per) /.test(key)),
    );
  }

  private named(words: string, intent: Intent): Report {
    const title = titleOf(labelOf(words.trim()));
    const known = this.find(title);
    if (known) return known;
    const { catalog, module } = this;
    const subjects = [title, intent.text.replace(/^as .*?(?:,| I )/i, '')].map((text) => text.replace(GROUPING, ''));
    const draft =
      subjects.map((text) => catalog.namedIn(text, module, true)).find(Boolean) ??
      (isReportModule(module) ? undefined : catalog.mainOf(module));
    const slug = this.slugs.claim(slugOf(title, 'report'));
    const report = {
      slug,
      title,
      entity: draft?.entity.slug,
      columns: [],
      parameters: [],
      formats: [],
      roles: [],
      sources: [],
    };
    this.all.push(report);
    this.drafts.set(report, draft);
    return report;
  }

  private describe(report: Report, intent: Intent, inline: readonly Mention[], chosen: readonly Mention[] = []): void {
    const draft = this.drafts.get(report);
    const texts = allTextsOf(intent);
    const add = (list: Field[], mentions: readonly Mention[]): void => {
      for (const stated of fieldsFrom(mentions, intent.key)) {
        const field = (draft && findField(draft, stated.label, 3)) ?? stated;
        if (!list.some(({ name }) => name === field.name)) list.push(field);
      }
    };
    add(report.parameters, chosen);
    const bullets = intent.details.filter(({ text }) => !/^(?:param|format|group|output)/i.test(text));
    const listed = readBullets(bullets, 'columns', '').filter((each) => each.kind === 'fields');
    add(report.columns, [...inline, ...listed.flatMap(({ use, mentions }) => (use === 'filters' ? [] : mentions))]);
    add(
      report.parameters,
      listed.flatMap(({ use, mentions }) => (use === 'filters' ? mentions : [])),
    );
    add(
      report.parameters,
      texts.flatMap((text) => [
        ...filtersIn(text),
        ...readMentions(/^parameters?: (.+)/i.exec(text)?.[1]?.replace(/ range\b/g, '') ?? ''),
      ]),
    );
    if (
      /\b(?:date range|period)\b/i.test(texts.join(' ')) &&
      !report.parameters.some(({ type }) => type.startsWith('date'))
    ) {
      report.parameters.unshift(newField('period', intent.key, report.parameters, 'date'));
    }
    const grouping = [
      report.title,
      ...texts
        .filter((text) => /grouped|broken down/i.test(text))
        .map((text) => cutAt(text, /grouped|broken down/i)[1]),
    ];
    const group = readMention(grouping.map((text) => GROUPING.exec(text)?.[1]).find(Boolean) ?? '');
    const [field] = group
      ? fieldsFrom([group], intent.key).map((stated) => (draft && findField(draft, stated.label, 3)) ?? stated)
      : [];
    if (field && !draft?.entity.fields.includes(field)) add(report.parameters, group ? [group] : []);
    report.groupBy ??= field?.name;
    noteFormats(report, texts.join(' '));
    cite(report, intent.key);
  }
}

function noteFormats(report: Report, text: string): void {
  report.formats = FORMATS.filter(([format, pattern]) => report.formats.includes(format) || pattern.test(text)).map(
    ([format]) => format,
  );
}
