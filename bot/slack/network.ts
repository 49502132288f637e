import { setTimeout as sleep } from 'node:timers/promises';
import { type Dispatcher, EnvHttpProxyAgent, fetch, type RequestInit, type Response } from 'undici';
import type { SlackSettings } from '../desk/settings.js';

export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

/** `mayRetry` is asked before each try after the first. */
export type PatientFetch = (url: string | URL, init?: RequestInit, mayRetry?: () => boolean) => Promise<Response>;

/** The one way out to Slack, for calls, files and the socket alike. */
export interface Network {
  /** Only with a proxy: the socket client's own is better at closing a stalled link. */
  dispatcher?: Dispatcher;
  /** Tries once. */
  fetch: Fetch;
}

/** "fetch failed" names nothing: the cause lies at the end of its chain. */
function rootCause({ cause, message, code }: NodeJS.ErrnoException): string {
  return cause instanceof Error ? rootCause(cause) : message || String(code);
}

export function networkFor({ proxy }: SlackSettings): Network {
  const dispatcher =
    proxy && new EnvHttpProxyAgent({ httpProxy: proxy.url, httpsProxy: proxy.url, noProxy: proxy.except });
  const route = proxy ? `, with HTTPS_PROXY ${new URL(proxy.url).host}` : '';
  return {
    dispatcher,
    fetch: (url, init) =>
      fetch(url, { ...init, dispatcher }).catch((error: Error) => {
        throw new Error(`${new URL(url).host}${route}: ${rootCause(error)}`);
      }),
  };
}

export interface Patience {
  /** For all tries together. */
  deadlineMs: number;
  firstWaitMs: number;
}

export const USUAL_PATIENCE: Patience = { deadlineMs: 20_000, firstWaitMs: 250 };

const MOST_TRIES = 5;

/**
 * Retries a 429 or a 5xx within a deadline. It stands in for the SDK's own retries, which leave out response URLs,
 * pause every method at one 429, and repeat a post that timed out, though Slack may well have taken it.
 */
export function patientFetch(network: Network, { deadlineMs, firstWaitMs }: Patience): PatientFetch {
  return async (url, init, mayRetry = () => true) => {
    const deadline = performance.now() + deadlineMs;
    const signal = AbortSignal.timeout(deadlineMs);
    for (let tries = 1; ; tries++) {
      const response = await network.fetch(url, { ...init, signal });
      const waitMs = Number(response.headers.get('retry-after')) * 1000 || firstWaitMs * 2 ** (tries - 1);
      const isPassing = response.status === 429 || response.status >= 500;
      if (!isPassing || tries === MOST_TRIES || performance.now() + waitMs >= deadline || !mayRetry()) return response;
      await response.body?.cancel();
      await sleep(waitMs);
    }
  };
}
