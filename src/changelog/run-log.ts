import { posix } from 'node:path';
import openingTemplate from '../../templates/changelog/opening.md.hbs';
import rowTemplate from '../../templates/changelog/row.md.hbs';
import tableHeaderTemplate from '../../templates/changelog/table-header.md.hbs';
import { CHANGELOG_MD, type Changelog, readChangelog } from '../documents/changelog.ts';
import type { Document } from '../documents/document.ts';
import { type Finding, finding, topOf } from '../plan/finding.ts';
import type { Application } from '../project/project.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { template } from '../templating/template.ts';
import { insertBlocks, lastFilledLine, newLines } from '../text/source-text.ts';
import { loadChangelog, requireVersionNotBelow } from './version-gate.ts';

export interface Run {
  /** The name that other tools look for, such as `util-ustagger`. */
  tool: string;
  module: string;
  notes: string;
}

const opening = template(openingTemplate);
const tableHeader = template(tableHeaderTemplate);
const row = template<Run & { date: string; application: string }>(rowTemplate);

/** The changelog rows of one command at one version. Applications may share a changelog, so it collects them. */
export class RunLog {
  readonly findings: Finding[] = [];
  private readonly edited = new Map<string, Document>();

  private constructor(
    private readonly changelogs: Map<string, Changelog | undefined>,
    private readonly version: string,
    private readonly date: string,
  ) {}

  /** Applies the version gate to each application. */
  static async open(
    snapshot: Snapshot,
    applications: readonly Application[],
    version: string,
    date: string,
  ): Promise<RunLog> {
    const changelogs = new Map<string, Changelog | undefined>();
    for (const { folder } of applications) {
      changelogs.set(folder, await loadChangelog(snapshot, folder));
      requireVersionNotBelow(changelogs.get(folder), version);
    }
    return new RunLog(changelogs, version, date);
  }

  get documents(): Document[] {
    return [...this.edited.values()];
  }

  record({ name, folder }: Application, run: Run): void {
    const loaded = this.changelogs.get(folder)?.document;
    if (!loaded) {
      const message = `This changelog is in another format, so the run for ${this.version} was neither gated nor logged. Rename it to have Reqwright keep its table here.`;
      this.findings.push(finding('UNRECOGNISED_FORMAT', topOf(posix.join(folder, CHANGELOG_MD)), message));
      return;
    }
    const document = this.edited.get(loaded.path) ?? (loaded.isEmpty ? loaded.fill(opening({})) : loaded);
    this.edited.set(document.path, this.append(document, row({ ...run, date: this.date, application: name })));
  }

  private append(document: Document, text: string): Document {
    const { source } = document;
    const releases = readChangelog(document)?.releases ?? [];
    const release = releases.find(({ version }) => version === this.version);
    if (release?.tableEnd) return document.edit([{ at: release.tableEnd + 1, insert: newLines(text) }]);
    const table = newLines(tableHeader({}) + text);
    if (release) return document.edit([insertBlocks(source, release.section.heading.end, [table])]);
    const newest = releases[0]?.section.heading.line ?? source.length + 1;
    return document.edit([
      insertBlocks(source, lastFilledLine(source, newest - 1), [newLines(`## ${this.version}`), table]),
    ]);
  }
}
