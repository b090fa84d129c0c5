import { createHmac, generateKeyPairSync, randomBytes, randomUUID, verify } from 'node:crypto';
import { parse } from 'yaml';
import type { WorkflowEvent } from '../runner/environment.ts';
import type { Permissions } from './permissions.ts';
import type { Account, Site } from './site.ts';

export interface DeliveryAttempt {
  id: number;
  guid: string;
  event: WorkflowEvent;
  deliveredAt: string;
  redelivery: boolean;
  /** 0 if no answer came. */
  status: number;
}

export interface DeliveryOptions {
  guid?: string;
  /** To sign with something other than the app's secret. */
  secret?: string;
  url?: string;
}

const LONGEST_JWT_SECONDS = 600;

let keyPair: { publicKey: string; privateKey: string } | undefined;

/** Making one is slow, so all apps share it. */
function sharedKeys() {
  keyPair ??= generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs1', format: 'pem' },
  });
  return keyPair;
}

/** A GitHub App, registered from its manifest and installed on every repository. */
export class App {
  readonly id: number;
  readonly installationId: number;
  readonly account: Account;
  readonly permissions: Permissions;
  readonly privateKey = sharedKeys().privateKey;
  readonly secret = randomBytes(16).toString('hex');
  /** The attempts that have ended, oldest first. */
  readonly deliveries: DeliveryAttempt[] = [];
  webhookUrl: string | undefined;
  private readonly events: string[];
  private redeliveries: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly site: Site,
    manifest: string,
  ) {
    const { name, default_events, default_permissions } = parse(manifest);
    this.id = site.nextId();
    this.installationId = site.nextId();
    this.account = site.account(`${name.toLowerCase()}[bot]`);
    this.events = default_events;
    this.permissions = Object.fromEntries(
      Object.entries(default_permissions).map(([scope, access]) => [scope.replace('_', '-'), access]),
    );
  }

  signed(jwt: string): boolean {
    const [header, claims = '', signature = ''] = jwt.split('.');
    const { publicKey } = sharedKeys();
    if (!verify('sha256', Buffer.from(`${header}.${claims}`), publicKey, Buffer.from(signature, 'base64url')))
      return false;
    const { iss, iat, exp } = JSON.parse(Buffer.from(claims, 'base64url').toString());
    const now = Date.now() / 1000;
    return String(iss) === String(this.id) && iat <= now && now < exp && exp <= now + LONGEST_JWT_SECONDS;
  }

  /** Posts the event, signed, and logs the attempt. With no webhook URL, that fails as if nothing were listening. */
  async deliver(event: WorkflowEvent, options: DeliveryOptions = {}): Promise<DeliveryAttempt> {
    if (!this.events.includes(event.name)) throw new Error(`The app does not subscribe to ${event.name}`);
    const { guid = randomUUID(), secret = this.secret, url = this.webhookUrl } = options;
    const body = JSON.stringify({ ...event.payload, installation: { id: this.installationId, node_id: 'I_1' } });
    const headers = {
      'content-type': 'application/json',
      'x-github-event': event.name,
      'x-github-delivery': guid,
      'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
    };
    const response = url ? await fetch(url, { method: 'POST', headers, body }).catch(() => undefined) : undefined;
    await response?.text().catch(() => undefined);
    const redelivery = this.deliveries.some((earlier) => earlier.guid === guid);
    // The app compares this with its own clock, so it is not the site's.
    const deliveredAt = new Date().toISOString();
    const attempt = { id: this.site.nextId(), guid, event, deliveredAt, redelivery, status: response?.status ?? 0 };
    this.deliveries.push(attempt);
    return attempt;
  }

  redeliver({ event, guid }: DeliveryAttempt): void {
    this.redeliveries = this.redeliveries.then(() => this.deliver(event, { guid }));
  }

  /** Waits for the redeliveries that have been asked for so far. */
  async redelivered(): Promise<void> {
    await this.redeliveries;
  }
}
