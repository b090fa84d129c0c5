import { createEmulator } from 'emulate';

/** Someone else's implementation of GitHub's git data API, to catch a mistake that we and our stand-in share. */
export async function startEmulate() {
  const [token, owner, repo, defaultBranch] = ['emulate-token', 'acme', 'shop', 'main'];
  const emulator = await createEmulator({
    service: 'github',
    hostname: '127.0.0.1',
    port: 0,
    seed: {
      tokens: { [token]: { login: owner, scopes: ['repo'] } },
      github: {
        users: [{ login: owner }],
        repos: [{ owner, name: repo, default_branch: defaultBranch, auto_init: true }],
      },
    },
  });
  // It calls itself localhost, which may resolve to IPv6, where it does not listen.
  const apiUrl = `http://127.0.0.1:${new URL(emulator.url).port}`;
  return { apiUrl, token, owner, repo, defaultBranch, close: () => emulator.close() };
}
