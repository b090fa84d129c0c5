/**
 * A check run's `external_id`: its pull request, which GitHub does not tell for a fork; a digest of its annotations,
 * which cannot be taken back; and the delivery that asked for it to run again, if one did.
 */
export function checkIdentity(pull: number, digest: string, rerun = ''): string {
  return `${pull}:${digest}:${rerun}`;
}

export function readCheckIdentity(identity: string | null | undefined): {
  pull?: number;
  digest?: string;
  rerun?: string;
} {
  const [, pull, digest, rerun] = /^(\d+):(\w+):(.*)$/.exec(identity ?? '') ?? [];
  return { pull: Number(pull) || undefined, digest, rerun };
}
