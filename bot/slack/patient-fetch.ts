import { setTimeout as sleep } from 'node:timers/promises';

export interface Patience {
  /** For all tries together. */
  deadlineMs: number;
  firstWaitMs: number;
}

export const USUAL_PATIENCE: Patience = { deadlineMs: 20_000, firstWaitMs: 250 };

const MOST_TRIES = 5;

/**
 * Retries a 429 or a 5xx within a deadline. It stands in for the SDK's own retries, which leave out `respond()`,
 * pause every method at one 429, and repeat a post that timed out, though Slack may well have taken it.
 */
export function patientFetch({
  deadlineMs,
  firstWaitMs,
}: Patience): (url: string | URL, init?: RequestInit) => Promise<Response> {
  return async (url, init) => {
    const deadline = performance.now() + deadlineMs;
    const signal = AbortSignal.timeout(deadlineMs);
    for (let tries = 1; ; tries++) {
      const response = await fetch(url, { ...init, signal });
      const waitMs = Number(response.headers.get('retry-after')) * 1000 || firstWaitMs * 2 ** (tries - 1);
      const isPassing = response.status === 429 || response.status >= 500;
      if (!isPassing || tries === MOST_TRIES || performance.now() + waitMs >= deadline) return response;
      await response.body?.cancel();
      await sleep(waitMs);
    }
  };
}
