import type { webApi } from '@slack/bolt';
import type { Desk } from '../desk/desk.js';
import type { SlackSettings } from '../desk/settings.js';
import type { Log } from './log.js';
import type { Memory } from './memory.js';
import type { PatientFetch } from './network.js';

/** What every listener is given. */
export interface Services {
  desk: Desk;
  log: Log;
  settings: SlackSettings;
  memory: Memory;
  client: webApi.WebClient;
  fetch: PatientFetch;
  /** The same two for replies, which wait out a long Retry-After or a dropped connection. */
  poster: webApi.WebClient;
  lateFetch: PatientFetch;
}

export function isAdmin({ settings }: Services, user: string | undefined): boolean {
  return user !== undefined && settings.admins.includes(user);
}
