// The process that the pool starts. It runs one job at a time.

import { Worker } from 'node:worker_threads';
import workerpool from 'workerpool';
import { describeError } from '../../../knowledge/data-error.js';
import { LiveKnowledge } from '../../../knowledge/live-knowledge.js';
import { recentQuestions } from '../../store/exchanges.js';
import { Store } from '../../store/store.js';
import type { Keeper } from '../upkeep.js';
import { JOBS } from './jobs.js';
import type { Order, Result } from './order.js';

const watchdog = new Worker(new URL('watchdog.js', import.meta.url));
watchdog.unref();

let knowledge: LiveKnowledge | undefined;

function keeperFor({ dataDir, today, supplier }: Order): Keeper {
  const live = knowledge?.dataDir === dataDir ? knowledge : new LiveKnowledge(dataDir);
  knowledge = live;
  live.refresh();
  return {
    settings: { dataDir },
    knowledge: live,
    recentQuestions() {
      // The bot tells of a fault in the database. Here it only leaves a preview with no questions to try.
      const store = new Store(dataDir, () => {});
      const questions = recentQuestions(store);
      store.close();
      return questions;
    },
    get situation() {
      return { knowledge: live.current, today, supplier };
    },
  };
}

async function work(order: Order): Promise<Result> {
  let keeper: Keeper;
  try {
    keeper = keeperFor(order);
  } catch (error) {
    return { cause: { ja: describeError(error, 'ja'), en: describeError(error, 'en') } };
  }
  // What the last job left behind must not count against this one.
  globalThis.gc?.();
  watchdog.postMessage(order.limits);
  try {
    // The pool has checked the input's type against the job's name.
    return { value: await JOBS[order.job](keeper, order.input as never, workerpool.workerEmit) };
  } finally {
    watchdog.postMessage(undefined);
  }
}

workerpool.worker({ work });
