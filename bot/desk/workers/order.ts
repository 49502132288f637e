import type { Bilingual } from '../../../knowledge/schema/fields.js';
import type { JOBS } from './jobs.js';
import type { Limits } from './limits.js';

export type JobName = keyof typeof JOBS;
export type InputOf<Job extends JobName> = Parameters<(typeof JOBS)[Job]>[1];
export type ValueOf<Job extends JobName> = Awaited<ReturnType<(typeof JOBS)[Job]>>;

/** What the pool sends a worker. The worker loads the knowledge itself. */
export interface Order {
  job: JobName;
  input: unknown;
  limits: Limits;
  dataDir: string;
  today: string;
  supplier: string;
}

/** The job's value, or why the data folder could not be loaded for it. */
export type Result<Value = unknown> = { value: Value } | { cause: Bilingual };

/** What a long job tells the terminal on its way. */
export interface Progress {
  /** Lines of JSON. */
  lines: string;
  status: string;
}
