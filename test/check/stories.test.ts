import { describe, expect, it } from 'vitest';
import { readStory } from '../../src/documents/story.ts';
import { library, PRD, prdWith } from '../support/library.ts';
import { codesOf, lineOf } from '../support/workspace.ts';

async function codesFor(...stories: string[]): Promise<string[]> {
  const story = stories.map((each) => `- ${each}`).join('\n');
  return codesOf(await library({ [PRD]: prdWith({ story }) }).run('sync'));
}

it.each([
  ['As Clerk, I want to be able to lend a book, so I can go home', 'Clerk', 'lend a book'],
  ['As Public I want a map', 'Public', 'a map'],
  ['As a shelf_lead, I want a page that lists gaps.', 'shelf_lead', 'a page that lists gaps'],
  ['As a Branch Manager user, I can create/update hours', 'Branch Manager user', 'create/update hours'],
  ['**As a** reader **I want** to renew **so that** I avoid fines', 'reader', 'renew'],
  ['In order to save time, as a clerk, I want to scan', 'clerk', 'scan'],
  ['As a clerk, in order to save time, I want to scan', 'clerk', 'scan'],
  ['As a reader who has moved, I want to change my address', 'reader', 'change my address'],
  ['As an I.T. officer, I need logs', 'I.T. officer', 'logs'],
  ['As a Grade I clerk, I want to scan', 'Grade I clerk', 'scan'],
  ['As a part-time clerk, I want a rota', 'part-time clerk', 'a rota'],
  ['As A/V technician, I want a list', 'A/V technician', 'a list'],
  ['Renewals – As a reader, I would like to renew', 'reader', 'renew'],
  ['As a clerk, scan a card', 'clerk', 'scan a card'],
])('reads the role and goal of "%s"', (text, role, goal) => {
  expect(readStory(text)).toEqual({ role, goal });
});

describe('a story', () => {
  it.each([
    'I want to renew a book.',
    'As a , I want to renew a book.',
    'I want to export the list, as CSV.',
    'Add a button to the home page.',
    'Export the monthly report.',
    'Renew a book from the app.',
    'Want to see the opening hours.',
    'The system should send a reminder.',
    'The report must be printable.',
    'There should be a search box.',
    'It should be possible to renew online.',
    'Ability to renew online.',
    'Since this is a trial, show the opening hours.',
  ])('has no role: %s', async (story) => {
    expect(await codesFor(story)).toEqual(['STORY_WITHOUT_ROLE']);
  });

  it('has no role when it is a few words among English stories', async () => {
    const others = ['As a clerk, I want to scan.', 'As a reader, I want to renew.'];
    expect(await codesFor(...others, 'Export reports as CSV')).toEqual(['STORY_WITHOUT_ROLE']);
  });

  it.each([
    'As a clerk',
    'As Clerk.',
    'As a clerk, I want to',
    'As a clerk, I want ...',
    'As a clerk, so that I can go home.',
  ])('has no goal: %s', async (story) => {
    expect(await codesFor(story)).toEqual(['STORY_WITHOUT_GOAL']);
  });

  it('is not judged when it is struck, or a functional requirement', async () => {
    const story = '- ~~I want to renew.~~\n### Functional Requirements\n- The system should send a reminder.';
    expect(codesOf(await library({ [PRD]: prdWith({ story }) }).run('sync'))).toEqual([]);
  });

  it('in a numbered list is pointed out, since it gets no ID', async () => {
    const report = await library({ [PRD]: prdWith({ story: '1. As a clerk, I want to scan.' }) }).run('sync');
    expect(report).toMatchObject({ changes: [], findings: [{ code: 'NUMBERED_STORY' }] });
  });
});

describe('roles', () => {
  const storiesOf = (...roles: string[]): string[] => roles.map((role) => `As a ${role}, I want to scan.`);

  it.each([
    ['shelf lead', 'shelf_lead'],
    ['end user', 'end-user'],
    ['reader', 'readers'],
    ['admin', 'administrator'],
    ['librarian', 'libarian'],
    ['librarian', 'librarain'],
  ])('%s and %s are one role spelled two ways', async (usual, other) => {
    const text = prdWith({
      story: storiesOf(usual, other, usual)
        .map((story) => `- ${story}`)
        .join('\n'),
    });
    const { findings } = await library({ [PRD]: text }).run('sync');
    const message = expect.stringContaining(`"${other}" is spelled "${usual}"`);
    expect(findings).toMatchObject([{ code: 'ROLE_SPELLING', line: lineOf(text, `${other},`), message }]);
  });

  it.each([
    ['Clerk', 'clerk'],
    ['Admin', 'Admin user'],
    ['employer', 'employee'],
    ['trainer', 'trainee'],
    ['founder', 'funder'],
    ['lead driver', 'lead diver'],
    ['Grade I clerk', 'Grade II clerk'],
    ['level 1 agent', 'level 11 agent'],
    ['registered reader', 'unregistered reader'],
  ])('%s and %s are not', async (one, other) => {
    expect(await codesFor(...storiesOf(one, one, other))).toEqual([]);
  });
});
