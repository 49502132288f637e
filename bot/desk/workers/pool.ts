import { join } from 'node:path';
import workerpool, { type Pool } from 'workerpool';
import { PACKAGE_ROOT } from '../../../knowledge/package-root.js';
import type { Bilingual } from '../../../knowledge/schema/fields.js';
import { Refusal } from '../../../knowledge/update/refusal.js';
import { FILE_WORDING } from '../../word/table.js';
import type { Keeper } from '../upkeep.js';
import { LIMITS, type Limits, MOST_WAITING, MOST_WORKERS } from './limits.js';
import type { InputOf, JobName, Order, Progress, Result, ValueOf } from './order.js';

const IDLE_MS = 60_000;
/** For a job that hangs without using the processor. */
const MOST_SECONDS_WAITED = 60;

/** The bundle, which starts far sooner than its source. Tests use that of the build before them. */
const WORKER = join(PACKAGE_ROOT, 'dist', 'bin', 'worker.js');

let pool: Pool | undefined;
let idle: NodeJS.Timeout | undefined;

/** Processes, because a thread that runs out of memory can take the bot down with it. */
function startPool(): Pool {
  return workerpool.pool(WORKER, {
    workerType: 'process',
    maxWorkers: MOST_WORKERS,
    // The parsers print warnings that are of no use to an operator.
    emitStdStreams: true,
    forkOpts: {
      serialization: 'advanced',
      execArgv: ['--expose-gc', '--heap-growing-percent=50'],
    },
  });
}

/** Ends the workers, which gives back their memory and lets a command exit. The next job starts them again. */
export async function stopWorkers(): Promise<void> {
  const stopping = pool;
  pool = undefined;
  clearTimeout(idle);
  await stopping?.terminate();
}

/** A job that the workers did not take, or did not finish. */
export class JobRefusal extends Refusal {
  constructor(readonly detail: Bilingual) {
    super({ code: 'not-saved', detail });
  }
}

function refusal(words: (wording: typeof FILE_WORDING.ja) => string): JobRefusal {
  return new JobRefusal({ ja: words(FILE_WORDING.ja), en: words(FILE_WORDING.en) });
}

/** The watchdog kills a worker, and V8 aborts one whose heap is full. */
const wasStopped = ({ name, message }: Error): boolean => name === 'TimeoutError' || /`SIG(?:KILL|ABRT)`/.test(message);

export interface JobOptions {
  limits?: Limits;
  onProgress?: (progress: Progress) => void;
}

/** Runs a job on a file, away from the answers. Throws JobRefusal past a limit. */
export async function inWorker<Job extends JobName>(
  { settings: { dataDir }, situation: { today, supplier } }: Pick<Keeper, 'settings' | 'situation'>,
  job: Job,
  input: InputOf<Job>,
  { limits = LIMITS.upload, onProgress }: JobOptions = {},
): Promise<ValueOf<Job>> {
  pool ??= startPool();
  const workers = pool;
  if (workers.stats().pendingTasks >= MOST_WAITING) throw refusal(({ busy }) => busy);
  clearTimeout(idle);
  const order: Order = { job, input, limits, dataDir, today, supplier };
  let printed = '';
  const on = (event: Progress | { stdout?: string; stderr?: string }): void => {
    if ('status' in event) onProgress?.(event);
    else printed = event.stderr ?? printed;
  };
  try {
    const running = workers.exec('work', [order], { on });
    const result: Result<ValueOf<Job>> = await running.timeout((limits.seconds + MOST_SECONDS_WAITED) * 1000);
    if ('cause' in result) throw new JobRefusal(result.cause);
    return result.value;
  } catch (error) {
    if (wasStopped(error as Error)) throw refusal(({ tooHeavy }) => tooHeavy(limits.seconds, limits.megabytes));
    throw (error as Error).name === 'TerminateError'
      ? new Error(`a worker ended: ${printed}`, { cause: error })
      : error;
  } finally {
    const { busyWorkers, pendingTasks } = workers.stats();
    clearTimeout(idle);
    if (busyWorkers + pendingTasks === 0) idle = setTimeout(stopWorkers, IDLE_MS).unref();
  }
}
