import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdir, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join, relative } from 'node:path';
import { CannotStart } from '../settings.ts';

const LONGEST_SOCKET_PATH = 100;

/**
 * Keeps other processes out of a folder, and returns how to let go. The lock is a listening socket: it ends with its
 * process however that ends, and unlike a process ID it means the same in every container that mounts the folder.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const nearby = relative('.', folder);
  const address = (name: string): string => join(nearby.length < folder.length ? nearby : folder, name);
  const own = `${randomBytes(4).toString('hex')}.lock`;
  if (Buffer.byteLength(address(own)) > LONGEST_SOCKET_PATH)
    throw new CannotStart(`QUEUE_DIR: ${folder} is too long for a lock. Choose a shorter path.`);

  // Listening comes before looking, so of two that start together at least one sees the other.
  const server = createServer((socket) => socket.destroy()).listen({ path: address(own) });
  await once(server, 'listening');
  for (const name of await readdir(folder)) {
    if (!name.endsWith('.lock') || name === own) continue;
    if (await isHeld(address(name))) {
      server.close();
      throw new CannotStart(
        `Another process is using the queue in ${folder}. Stop it, or set REDIS_URL to run several.`,
      );
    }
    await rm(address(name), { force: true });
  }
  return () => void server.close();
}

async function isHeld(path: string): Promise<boolean> {
  const socket = connect({ path });
  const refusal: NodeJS.ErrnoException | undefined = await once(socket, 'connect').then(
    () => undefined,
    (error) => error,
  );
  socket.destroy();
  return refusal?.code !== 'ECONNREFUSED' && refusal?.code !== 'ENOENT';
}
