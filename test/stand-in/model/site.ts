import type { Signature } from '../git/commits.ts';
import type { App } from './app.ts';

export interface Account {
  login: string;
  id: number;
  type: 'User' | 'Bot' | 'Organization';
}

/** What all repositories on one stand-in share: addresses, accounts, IDs and the clock. */
export class Site {
  readonly apiUrl: string;
  readonly apps: App[] = [];
  private readonly accounts = new Map<string, Account>();
  private lastId = 1000;
  private time = Date.UTC(2026, 0, 1);

  constructor(readonly serverUrl: string) {
    this.apiUrl = `${serverUrl}/api/v3`;
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** GitHub's timestamps are whole seconds, so each reading is a second later: order is always visible. */
  tick(): string {
    this.time += 1000;
    return new Date(this.time).toISOString().replace('.000', '');
  }

  findAccount(login: string): Account | undefined {
    return this.accounts.get(login.toLowerCase());
  }

  /** The account with this login, created on first use. */
  account(login: string, type: Account['type'] = login.endsWith('[bot]') ? 'Bot' : 'User'): Account {
    const account = this.findAccount(login) ?? { login, id: this.nextId(), type };
    this.accounts.set(login.toLowerCase(), account);
    return account;
  }

  signature({ login, id }: Account): Signature {
    return { name: login, email: `${id}+${login}@users.noreply.github.com`, date: this.tick() };
  }
}
