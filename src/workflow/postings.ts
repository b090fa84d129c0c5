import type { Comment, Thread } from '../github/comments.ts';
import { commandLinesOf, ownWordsOf } from '../pull-request/comment-lines.ts';
import { ISSUE_COMMANDS, type IssueCommand, type Posting } from './events.ts';
import { GATES, type Gate, type Revision } from './state.ts';

/** A review comment of ours. One that was edited vouches for nothing, so it has no posting. */
export interface ReviewComment {
  commentId: number;
  posting?: Posting;
}

const REVIEW_MARKER = /^<!-- reqwright:(review (\w+) (\d+) (\w+)(?: (\w+))?) -->/;

export function reviewMarker(gate: Gate, { id, hash, specHash }: Revision): string {
  return ['review', gate, id, hash, specHash].filter((part) => part !== undefined).join(' ');
}

export async function reviewCommentsIn(thread: Thread, comments: readonly Comment[]): Promise<ReviewComment[]> {
  const reviews: ReviewComment[] = [];
  for (const comment of comments) {
    const [, marker, name, id, hash = '', specHash] = REVIEW_MARKER.exec(comment.body) ?? [];
    const gate = GATES.find((each) => each === name);
    if (!marker || !gate || (await thread.findOwn([comment], marker)).length === 0) continue;
    reviews.push({
      commentId: comment.id,
      posting: comment.edited ? undefined : { gate, revisionId: Number(id), hash, specHash },
    });
  }
  return reviews;
}

/** What someone who commented was looking at. */
export function postingAbove(reviews: readonly ReviewComment[], commentId: number): Posting | undefined {
  return reviews.findLast((review) => review.commentId < commentId)?.posting;
}

/** A comment's first command. Its text runs to the end of the comment. */
export function issueCommandIn({
  body,
  author,
}: Pick<Comment, 'body' | 'author'>): { name: IssueCommand; text: string } | undefined {
  if (author.isBot || body.startsWith('<!-- reqwright:')) return undefined;
  for (const { name: written, rest, line } of commandLinesOf(body)) {
    const name = ISSUE_COMMANDS.find((each) => each === written);
    // Another bot takes "/approve cancel" to mean the opposite.
    if (name === 'approve' && /^(?:cancel|no|not)\b/i.test(rest)) continue;
    if (name)
      return {
        name,
        text: [
          rest,
          ...ownWordsOf(body)
            .split(/\r\n|\n|\r/)
            .slice(line),
        ]
          .join('\n')
          .trim(),
      };
  }
  return undefined;
}
