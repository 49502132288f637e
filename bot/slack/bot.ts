import { setMaxListeners } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { App, HTTPReceiver, SocketModeReceiver, webApi } from '@slack/bolt';
import { freshnessOf } from '../answer/overview.js';
import type { Desk } from '../desk/desk.js';
import type { SlackSettings } from '../desk/settings.js';
import { prepareToChoose } from '../understand/choose/choose.js';
import { clientOptionsFor, connecting, socketReceiver } from './connection.js';
import { type Health, listen } from './http-server.js';
import { restoreState, tendStore } from './keep-state.js';
import { onButton } from './listeners/button.js';
import { onCommand } from './listeners/command.js';
import { onForm } from './listeners/form.js';
import { guard } from './listeners/guard.js';
import { onHome } from './listeners/home.js';
import { onMessage } from './listeners/message.js';
import { onShortcut } from './listeners/shortcut.js';
import { boltLogger, type Log } from './log.js';
import { Memory } from './memory.js';
import { lateFetchOver, networkFor, type Patience, patientFetch, USUAL_PATIENCE } from './network.js';
import { remindOfPrices } from './price-reminder.js';
import type { Services } from './services.js';

export interface RunningBot {
  port?: number;
  /** Takes no new work, and waits for the work in hand. */
  stop: () => Promise<void>;
}

export interface Timing extends Patience {
  /** How often the data folder is looked at, for changes and for a fault of the database. */
  refreshEveryMs: number;
}

function keepCurrent({ desk, log }: Services, refreshEveryMs: number): NodeJS.Timeout {
  const refresh = (): void => {
    if (!desk.knowledge.refresh()) return;
    const { problem, current } = desk.knowledge;
    prepareToChoose(current);
    if (problem) log.error({ problem }, 'the changed knowledge is bad; still serving the last good one');
    else log.info('took up the changed knowledge');
  };
  return setInterval(refresh, refreshEveryMs);
}

export async function startBot(
  settings: SlackSettings,
  desk: Desk,
  log: Log,
  { refreshEveryMs, ...patience }: Timing = { ...USUAL_PATIENCE, refreshEveryMs: 1000 },
): Promise<RunningBot> {
  const { connection } = settings;
  const { mode } = connection;
  const network = networkFor(settings);
  const fetch = patientFetch(network, patience);
  let isStarted = false;
  // Until then the SDK is silent, so that a failed start is told in one line.
  const logger = boltLogger(() => (isStarted ? log : undefined));
  const receiver =
    connection.mode === 'http'
      ? new HTTPReceiver({ signingSecret: connection.signingSecret, logger })
      : socketReceiver(connection.appToken, settings, network, logger);
  const clientOptions = { ...clientOptionsFor(settings, fetch), logger };
  const client = new webApi.WebClient(settings.botToken, clientOptions);
  const stopping = new AbortController();
  // Each reply that is waiting listens to it.
  setMaxListeners(0, stopping.signal);
  const lateFetch = lateFetchOver(fetch, patience, stopping.signal);
  const poster = new webApi.WebClient(settings.botToken, {
    ...clientOptionsFor(settings, lateFetch),
    logger,
    maxRequestConcurrency: Number.POSITIVE_INFINITY,
  });
  const services: Services = { desk, log, settings, client, fetch, poster, lateFetch, memory: new Memory() };
  const app = new App({
    token: settings.botToken,
    receiver,
    logger,
    convoStore: false,
    deferInitialization: true,
    clientOptions,
  });
  const drain = guard(app, services);
  for (const register of [onCommand, onMessage, onShortcut, onButton, onForm, onHome]) register(app, services);

  await connecting('SLACK_BOT_TOKEN', app.init());
  prepareToChoose(desk.knowledge.current);
  restoreState(services);
  const socket = receiver instanceof SocketModeReceiver ? receiver.client : undefined;
  const health = (): Health => ({
    slack: !socket || socket.websocket?.isActive() ? 'connected' : 'disconnected',
    mode,
    knowledge: { ...freshnessOf(desk.situation), isCurrent: desk.knowledge.problem === undefined },
  });
  const slackEvents = receiver instanceof HTTPReceiver ? receiver.requestListener : undefined;
  const server: Server | undefined =
    settings.port === undefined ? undefined : await listen(settings.host, settings.port, health, slackEvents);
  if (socket) await connecting('SLACK_APP_TOKEN', socket.start());

  isStarted = true;
  const refreshing = keepCurrent(services, refreshEveryMs);
  const stopTending = tendStore(services, refreshEveryMs);
  const port = (server?.address() as AddressInfo | undefined)?.port;
  log.info({ mode, port, supplier: desk.situation.supplier }, 'nebiki is running');
  const stopReminding = remindOfPrices(services);

  const stop = async (): Promise<void> => {
    clearInterval(refreshing);
    stopping.abort();
    const closed = [
      server && new Promise((resolve) => server.close(resolve)),
      socket?.disconnect(),
      stopReminding(),
      stopTending(),
    ];
    // A keep-alive connection that was busy at first stays open, so it is closed once the work is done.
    const finished = drain()
      .then(() => server?.closeIdleConnections())
      .then(() => Promise.all(closed))
      .then(drain);
    await Promise.race([finished, sleep(patience.deadlineMs + 5000, undefined, { ref: false })]);
    server?.closeAllConnections();
    desk.store.close();
  };
  return { port, stop };
}
