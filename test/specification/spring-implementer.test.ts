import { describe, expect, it } from 'vitest';
import { bullets, frontDesk, LENDING, setting, specify } from './spring-fixtures.ts';
import { faultsOf } from './spring-project.ts';

describe('what a Spring specification leaves to its implementer', () => {
  const Access = {
    story: bullets(
      '[USF000021] As a Librarian, I want to log in, so that I can work.',
      '[USF000024] As a Librarian, I want the opening hours on the login page, so that I know them.',
    ),
  };

  it.each([
    ['form', /To implement:\*\* `SignInController.login`/],
    ['keycloak', /To implement:\*\* `keycloak\/realm.json`/],
    ['none', /Not served/],
  ])('keeps a wish for the sign-in page out of the sidebar, with auth=%s', async (auth, servedBy) => {
    const { file, files, page, root } = await specify(frontDesk({ modules: { Access } }), setting(`auth=${auth}`));
    expect(/^\| USF000024 .*/m.exec(page('access/SPEC.md'))?.[0]).toMatch(servedBy);
    expect([...files.keys()].filter((path) => /\/access\/.*(?:Service|Controller|Navigation)/.test(path))).toEqual([]);
    expect(file('SignInController.java')?.includes('TODO USF000024') ?? false).toBe(auth === 'form');
    expect(faultsOf(files, root)).toEqual([]);
  });

  it.each([
    ['The end date must be after the start date.', false],
    ['The title must be no more than 80 characters, and the venue must be no more than 40 characters.', false],
    ['The end date must be after the start date, and both must be in the future.', true],
    ['The title must be no more than 80 characters. It must not contain a brand name.', true],
  ])('counts "%s" as done only if all of it is', async (rule, isLeft) => {
    const story = bullets(
      '[USF000003] As a Librarian, I want to create a talk with a title, a venue, a start date and an end date.',
    );
    const { file } = await specify(frontDesk({ modules: { Talks: { story, nfr: `- [NFRF00003] ${rule}` } } }));
    expect(file('TalkServiceImpl.java')).toContain('createTalk');
    expect(file('TalkServiceImpl.java')?.includes('TODO NFRF00003')).toBe(isLeft);
  });

  it.each([
    ['The amount is calculated from the days that the book is late.', true],
    ['The reason is determined by the librarian.', false],
  ])('quotes a story with the sub-bullet "%s" only if a value must be worked out', async (detail, isQuoted) => {
    const story = `- [USF000003] As a Librarian, I want to create a fine with a reason and a due date.\n  - ${detail}`;
    const { file } = await specify(frontDesk({ modules: { Fines: { story } } }));
    expect(/createFine\(.*\n +\/\/ TODO USF000003/.test(file('FineServiceImpl.java') ?? '')).toBe(isQuoted);
  });

  it('takes no placeholder for a principle', async () => {
    const { root } = await specify(frontDesk({ architecture: 'None yet.' }));
    expect(root).toContain('| Small. |');
    expect(root).not.toContain('None yet');
  });
});

describe('the pages of a Spring specification', () => {
  it('include notifications, whose route no module takes', async () => {
    const Notifications = { story: '- As a Librarian, I want to manage notifications with a subject and a body.' };
    const { file, files, root } = await specify(frontDesk({ modules: { Notifications } }), setting('auth=form'));
    const serving = [...files].filter(([, text]) => text.includes('@GetMapping("/notifications")'));
    expect(serving.map(([path]) => path.split('/').at(-1))).toEqual(['NotificationFeedController.java']);
    expect(file('header.jte')).toContain('href="/notifications"');
    expect(faultsOf(files, root)).toEqual([]);
  });

  it('lead back to their list', async () => {
    const { file } = await specify(frontDesk({ modules: LENDING }));
    expect(file('book/showCreate.jte')).toContain('label = "Cancel", url = "/books")');
    expect(file('book/showDetails.jte')).toContain('label = "Back to the list", url = "/books")');
  });

  it('are listed apart from the numbered steps', async () => {
    const { root } = await specify(frontDesk());
    expect(root).toContain('\n\n**Contents**\n\n1. [Overview]');
    expect(root).toContain('```dotenv title=".env.example"');
  });
});
