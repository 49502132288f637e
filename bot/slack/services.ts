import type { Desk } from '../desk/desk.js';
import type { SlackSettings } from '../desk/settings.js';
import type { Log } from './log.js';

/** What every listener is given. */
export interface Services {
  desk: Desk;
  log: Log;
  settings: SlackSettings;
  fetch: (url: string | URL, init?: RequestInit) => Promise<Response>;
}

export function isAdmin({ settings }: Services, user: string | undefined): boolean {
  return user !== undefined && settings.admins.includes(user);
}

/** Each user has a conversation in each thread, and one in the main line of a direct message. */
export function conversationKey(user: string, channel: string, thread: string | undefined): string {
  return `${user} ${channel} ${thread ?? ''}`;
}
