import { isPdf } from '../../../knowledge/update/notice-text.js';

/** What one job may use. Seconds are of the processor, so that a busy machine refuses nothing more. */
export interface Limits {
  seconds: number;
  megabytes: number;
}

export const LIMITS = {
  /** A notice takes about a second. */
  pdf: { seconds: 5, megabytes: 512 },
  upload: { seconds: 30, megabytes: 512 },
  terminal: { seconds: 300, megabytes: 2048 },
} as const satisfies Record<string, Limits>;

export const limitsFor = (bytes: Uint8Array): Limits => (isPdf(bytes) ? LIMITS.pdf : LIMITS.upload);

export const MOST_WORKERS = 2;
export const MOST_WAITING = 8;
