export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Every finding's code, severity and meaning. Codes are a public contract; docs/findings.md is made from this. */
export const CATALOG = {
  MERGE_CONFLICT: ['error', 'A document holds merge-conflict markers.'],
  UNCLOSED_BLOCK: ['error', 'A code fence or HTML comment is never closed, so it hides the rest of the document.'],
  UNREADABLE_FILE: ['error', 'A document is not text, or is in an encoding that cannot be read without guessing.'],
  UNENCODABLE_TEXT: ['error', "The text to add has a character that the document's encoding cannot hold."],
  FILE_TOO_LARGE: ['error', 'A document is over 10 MB.'],
  NESTING_TOO_DEEP: ['error', 'Lists or quotes are nested more than 32 deep.'],
  UNSAFE_PATH: [
    'error',
    'A path leads outside the repository, into `.git`, to a file of secrets or to nothing usable.',
  ],
  INVALID_CONFIG: ['error', 'The configuration is not valid YAML, or has an unknown setting or a wrong value.'],
  AMBIGUOUS_FOLDER: ['error', "An application's folder cannot be chosen: several fit, or another application fits it."],
  DUPLICATE_ID: ['error', 'One ID is on two requirements of a PRD.'],
  IDS_EXHAUSTED: ['error', 'A prefix has no number left.'],
  VERSION_TOO_LOW: ['error', "The version asked for is below the changelog's highest."],
  UNKNOWN_APPLICATION: ['error', 'A command names an application that does not exist.'],
  MISSING_PRD: ['error', '`tag` names an application that has no PRD.md yet.'],
  WRITE_FAILED: ['error', 'The changes could not be written. None was kept.'],

  CIRCULAR_DEP: ['warning', 'Applications depend on each other in a cycle.'],
  MISSING_DEP: ['warning', 'A dependency is no application or service in CLAUDE.md.'],
  DUP_DEP: ['warning', 'An application lists one dependency twice.'],
  SELF_DEP: ['warning', 'An application depends on itself.'],
  ILLOGICAL_DEP: ['warning', 'A third-party application or external service depends on a custom application.'],
  ORPHANED_SVC: ['warning', 'No custom application depends on a third-party application or external service.'],
  DUPLICATE_NAME: ['warning', 'CLAUDE.md defines an application, service or module twice. The first counts.'],
  SHARED_INITIALS: ['warning', 'Two applications have the same initials.'],
  BROKEN_LINK: ['warning', 'A link or image points to a file that is not in the repository.'],
  UNKNOWN_ID: ['warning', 'Text cites an ID that no requirement has.'],
  MALFORMED_VERSION: ['warning', 'A version line is not of the form `[v1.2.3]`.'],
  STORY_WITHOUT_ROLE: ['warning', 'An English user story does not say who wants it.'],
  STORY_WITHOUT_GOAL: ['warning', 'An English user story does not say what its role wants.'],
  ROLE_SPELLING: ['warning', 'A PRD spells one role in two ways.'],
  UNUSED_SETTING: ['warning', 'The configuration has settings for an application that does not exist.'],

  UNTAGGED: ['notice', 'Requirements have no ID yet. Only `check` reports this.'],
  OUT_OF_SYNC: ['notice', '`sync` would create or change a document. Only `check` reports this.'],
  POSSIBLE_RENAME: ['notice', 'One module was removed and one added, which may be a rename.'],
  DEPRECATION_SKIPPED: ['notice', 'A module is not in CLAUDE.md, but was left alone because the reason is unclear.'],
  UNRECOGNISED_FORMAT: ['notice', 'A file is missing or in another format, and was left alone.'],
  NO_APPLICATIONS: ['notice', 'CLAUDE.md lists no custom application, so there is nothing to sync.'],
  UNLISTED_PRD: ['notice', "A PRD in this format is in no application's folder."],
  NUMBERED_STORY: ['notice', 'A story is in a numbered list, and only bullets get IDs.'],
  MORE_CYCLES: ['notice', 'There are more dependency cycles than the 100 that are listed.'],
  FILE_EXISTS: ['notice', '`init` found a file that it would have written, and kept it.'],
} as const satisfies Record<string, readonly [Severity, string]>;

export type Code = keyof typeof CATALOG;
