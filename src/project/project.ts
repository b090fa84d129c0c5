import type { LoadedConfig } from '../config/config.ts';
import type { ApplicationSettings } from '../config/schema.ts';
import type { ClaudeMd } from '../documents/claude-md.ts';
import type { Component } from '../documents/components.ts';
import type { Document } from '../documents/document.ts';
import type { Prd } from '../documents/prd.ts';
import type { Finding, Place } from '../plan/finding.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

export interface Application {
  name: string;
  folder: string;
  folderExists: boolean;
  /** Its entry in CLAUDE.md. Absent when only its PRD was found. */
  component?: Component;
  /** Where it is defined: its heading in CLAUDE.md, or else its PRD. */
  place: Place;
  settings: ApplicationSettings;
  /** Empty when the file has yet to be written, and absent when it is in another format. */
  prd?: Prd;
  /** Likewise. */
  bugs?: Document;
}

export interface Project {
  snapshot: Snapshot;
  config: LoadedConfig;
  /** Absent when CLAUDE.md is missing or in another format. */
  claude?: ClaudeMd;
  applications: Application[];
  /** What loading noticed. Errors are not among these: they are a refusal. */
  findings: Finding[];
}

export type ApplicationWithPrd = Application & { prd: Prd };

export function hasPrd(application: Application): application is ApplicationWithPrd {
  return application.prd !== undefined && !application.prd.document.isEmpty;
}

/** The applications that commands work on: those in CLAUDE.md or, without one, those whose PRD was found. */
export function managedApplications({ claude, applications }: Project): Application[] {
  return claude ? applications.filter(({ component }) => component) : applications;
}

export function documentsOf({ claude, applications }: Project): Document[] {
  const documents = [claude?.document, ...applications.flatMap(({ prd, bugs }) => [prd?.document, bugs])];
  return documents.filter((document) => document !== undefined);
}
