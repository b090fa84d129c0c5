import { apiUrl } from '../model/views.ts';
import { found, Violation } from '../server/errors.ts';
import { created, ok, route } from '../server/route.ts';

export const blobRoutes = [
  route('GET', '/git/blobs/{file_sha}', 'contents', ({ repo, param, raw }) => {
    const sha = param('file_sha');
    const bytes = found(repo.bare.has('blob', sha) && repo.bare.read('blob', sha));
    return ok(raw ? bytes : { sha, url: apiUrl(repo, `git/blobs/${sha}`), size: bytes.length, ...encoded(bytes) });
  }),

  route<{ content: string; encoding?: string }>('POST', '/git/blobs', 'contents', ({ repo, body }) => {
    const { content, encoding = 'utf-8' } = body;
    if (encoding !== 'utf-8' && encoding !== 'base64') throw new Violation(422, 'encoding must be utf-8 or base64');
    const sha = repo.bare.write('blob', Buffer.from(content, encoding));
    return created({ sha, url: apiUrl(repo, `git/blobs/${sha}`) });
  }),
];

/** GitHub breaks its base64 into lines. */
export function encoded(bytes: Buffer) {
  return { encoding: 'base64', content: bytes.toString('base64').replace(/.{1,60}/g, '$&\n') };
}
