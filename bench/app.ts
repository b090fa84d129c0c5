import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import { startGitHub } from '../test/stand-in/index.ts';
import { median } from './measure.ts';
import { writeProject } from './projects.ts';

const PER_SECOND = 200;
const SECONDS = 10;
const PULLS = 50;

const folder = mkdtempSync(join(tmpdir(), 'reqwright-bench-'));
writeProject(folder, 50);
const github = await startGitHub();
const files = Object.fromEntries(
  ['CLAUDE.md', 'office/PRD.md'].map((path) => [path, readFileSync(join(folder, path))]),
);
const repo = github.createRepository({ files });
const registration = github.registerApp(readFileSync('app.yml', 'utf8'));
repo.commit('topic', { 'note.txt': '' });

// The first delivery asks for a mockup of 50 modules, which is generated while the others arrive.
const events = Array.from({ length: PULLS }, (_, index) => {
  const pull = repo.openPullRequest({ branch: 'topic' });
  return pull.commentEvent(pull.comment('author', index === 0 ? '/mockgen office' : '/help'));
});
const bodies = Array.from({ length: PER_SECOND * SECONDS }, (_, index) =>
  JSON.stringify({ ...events[index % PULLS]?.payload, installation: { id: registration.installationId } }),
);

const app = spawn(process.execPath, [resolve('dist/cli.js'), 'serve'], {
  cwd: folder,
  stdio: ['ignore', 'pipe', 'inherit'],
  env: {
    NODE_ENV: 'production',
    HOST: '127.0.0.1',
    PORT: '0',
    GHE_HOST: new URL(github.serverUrl).host,
    GHE_PROTOCOL: 'http',
    APP_ID: String(registration.id),
    PRIVATE_KEY: registration.privateKey,
    WEBHOOK_SECRET: registration.secret,
  },
});
const port = await new Promise((listening) =>
  createInterface({ input: app.stdout }).on(
    'line',
    (line) => line.includes('"Listening"') && listening(JSON.parse(line).port),
  ),
);

const workerData = {
  url: `http://127.0.0.1:${port}/api/github/webhooks`,
  secret: registration.secret,
  bodies,
  perSecond: PER_SECOND,
};
const [answers] = await once(new Worker(resolve('bench/send-deliveries.mjs'), { workerData }), 'message');
app.kill('SIGKILL');
await github.close();
rmSync(folder, { recursive: true, force: true });

const results = answers as { status: number; milliseconds: number }[];
const latencies = results.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
const stored = results.filter(({ status }) => status === 202).length;
const p99 = latencies[Math.floor(latencies.length * 0.99)] ?? Number.NaN;
console.log(
  `\nThe app stored ${stored} of ${bodies.length} deliveries at ${PER_SECOND} a second: median ${median(latencies).toFixed(0)} ms, p99 ${p99.toFixed(0)} ms.`,
);
