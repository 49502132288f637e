import { expect, onTestFinished } from 'vitest';
import { Desk } from '../../bot/desk/desk.js';
import { deskSettings, slackSettings } from '../../bot/desk/settings.js';
import { startBot } from '../../bot/slack/bot.js';
import { createLog } from '../../bot/slack/log.js';
import { folderWith } from './folders.js';
import {
  APP_TOKEN,
  BOT_TOKEN,
  eventually,
  type Json,
  SIGNING_SECRET,
  StandInSlack,
  signedHeaders,
} from './stand-in-slack.js';

export const MODES = ['http', 'socket'] as const;
export type Mode = (typeof MODES)[number];

export const CLERK = 'UCLERK';
export const ADMIN = 'UADMIN';
export const FORM_TYPE = 'application/x-www-form-urlencoded';

export function environmentFor(mode: Mode, slack: StandInSlack, dataDir: string) {
  return {
    SLACK_API_URL: slack.apiUrl,
    SLACK_BOT_TOKEN: BOT_TOKEN,
    ...(mode === 'http' ? { SLACK_SIGNING_SECRET: SIGNING_SECRET } : { SLACK_APP_TOKEN: APP_TOKEN }),
    PORT: '0',
    NEBIKI_DATA_DIR: dataDir,
    NEBIKI_TODAY: '2026-12-20',
    NEBIKI_ADMINS: ADMIN,
    NEBIKI_PRICE_REMINDER: 'off',
  };
}

export const buttonsOf = ({ blocks }: Json): Json[] =>
  blocks.flatMap((block: Json) => (block.type === 'actions' ? block.elements : (block.accessory ?? [])));

/** All that a message or view shows, without the buttons' values. */
export const shown = ({ blocks }: Json) =>
  JSON.stringify(blocks, (key, value) => (key === 'value' && typeof value === 'string' ? undefined : value));

/** A forwarded message is absent from the text, and so are pasted cells. */
export const forwarded = (message: Json) => ({
  attachments: [{ is_share: true, is_msg_unfurl: true, from_url: 'https://desk.example/archives/C2/p1', ...message }],
});

export function pastedCells(rows: string[][]) {
  const bold = (text: string) => ({
    type: 'rich_text',
    elements: [{ type: 'rich_text_section', elements: [{ type: 'text', text, style: { bold: true } }] }],
  });
  const cell = (text: string) => {
    if (/^\d+$/.test(text)) return { type: 'raw_number', value: Number(text), text };
    return text ? { type: 'raw_text', text } : null;
  };
  const table = {
    type: 'table',
    rows: rows.map((row, index) => row.map((text) => (index === 0 ? bold(text) : cell(text)))),
  };
  return { attachments: [{ fallback: '[no preview available]', blocks: [table] }] };
}

/** What people do in Slack, sent to a bot over either transport. */
export class Workspace {
  #ts = 0;
  readonly #taken = new Map<string, number>();

  constructor(
    readonly slack: StandInSlack,
    readonly mode: Mode,
    public port?: number,
  ) {}

  async #send(type: 'slash_commands' | 'events_api' | 'interactive', payload: Json, retry = 0) {
    const ack =
      this.mode === 'socket' ? await this.slack.push(type, payload, retry) : await this.#post(type, payload, retry);
    this.slack.accepts(ack);
    return ack;
  }

  async #post(type: string, payload: Json, retry: number) {
    const isEvent = type === 'events_api';
    const body = isEvent
      ? JSON.stringify(payload)
      : String(new URLSearchParams(type === 'interactive' ? { payload: JSON.stringify(payload) } : payload));
    const headers = {
      ...signedHeaders(body, isEvent ? 'application/json' : FORM_TYPE),
      ...(retry ? { 'x-slack-retry-num': String(retry) } : {}),
    };
    const response = await fetch(`http://127.0.0.1:${this.port}/slack/events`, { method: 'POST', headers, body });
    expect(response.status).toBe(200);
    return JSON.parse((await response.text()) || '{}');
  }

  /** The next call of a method that this test has not yet looked at. */
  async next(method: string): Promise<Json> {
    const index = this.#taken.get(method) ?? 0;
    this.#taken.set(method, index + 1);
    return (await eventually(() => this.slack.calls.filter((call) => call.method === method)[index])).body;
  }

  command(text: string, { user = CLERK, command = '/nebiki', channel = 'C1' } = {}) {
    const reply = { response_url: this.slack.newResponseUrl(), trigger_id: 'trigger' };
    return this.#send('slash_commands', { command, text, user_id: user, channel_id: channel, team_id: 'T1', ...reply });
  }

  event(event: Json, retry = 0) {
    const full = { user: CLERK, channel: 'C1', ts: `${++this.#ts}.0`, ...event };
    return this.#send('events_api', { type: 'event_callback', team_id: 'T1', event: full }, retry);
  }

  async mention(text: string, more: Json = {}) {
    await this.event({ type: 'app_mention', text: `<@UBOT> ${text}`, ...more });
    return this.next('chat.postMessage');
  }

  async dm(text: string, more: Json = {}) {
    await this.event({ type: 'message', channel_type: 'im', channel: 'D1', text, ...more });
    return this.next('chat.postMessage');
  }

  /** Clicks in a view, in a posted message, or else in a private reply. */
  click(place: Json, label: string, user = CLERK) {
    const button = buttonsOf(place).find(({ text }) => text.text === label);
    if (!button) throw new Error(`No button ${label} among ${buttonsOf(place).map(({ text }) => text.text)}`);
    const where = place.type
      ? { view: { id: 'V1', type: place.type } }
      : {
          channel: { id: place.channel ?? 'C1' },
          container: { is_ephemeral: !place.channel, thread_ts: place.thread_ts },
          message: place.channel && { thread_ts: place.thread_ts },
          response_url: this.slack.newResponseUrl(),
        };
    return this.#send('interactive', {
      type: 'block_actions',
      user: { id: user },
      team: { id: 'T1' },
      trigger_id: 'trigger',
      actions: [button],
      ...where,
    });
  }

  /** Clicks a button that opens a modal or changes the one that it is in, and gives that modal. */
  async open(place: Json, label: string, user = ADMIN) {
    await this.click(place, label, user);
    return (await this.next(place.type === 'modal' ? 'views.update' : 'views.open')).view;
  }

  /** Home as it is now, whatever was published before. */
  async home(user = ADMIN) {
    const published = () => this.slack.calls.filter(({ method }) => method === 'views.publish');
    const before = published().length;
    await this.event({ type: 'app_home_opened', tab: 'home', user });
    return (
      await eventually(() =>
        published()
          .slice(before)
          .findLast(({ body }) => body.user_id === user),
      )
    ).body.view;
  }

  /** Chooses the bot in a message's menu, and gives the answer. */
  async shortcut(message: Json, user = CLERK) {
    await this.#choose('ask', message, user);
    return this.next('respond');
  }

  /** Chooses 回答を直す in a message's menu, and gives the modal. */
  async correct(message: Json, user = ADMIN) {
    await this.#choose('correct', message, user);
    return (await this.next('views.open')).view;
  }

  #choose(shortcut: string, message: Json, user: string) {
    return this.#send('interactive', {
      type: 'message_action',
      callback_id: shortcut,
      user: { id: user },
      team: { id: 'T1' },
      channel: { id: 'C1' },
      trigger_id: 'trigger',
      response_url: this.slack.newResponseUrl(),
      message: { type: 'message', user: 'UOTHER', ts: '1.0', ...message },
    });
  }

  /** Fields that are not typed keep their initial values. */
  submit(view: Json, typed: Record<string, string>, user = CLERK) {
    const inputs = view.blocks.filter(({ type }: Json) => type === 'input');
    const entries = inputs.map(({ block_id: id, element }: Json) => {
      const value = typed[id];
      const states: Json = {
        static_select: { selected_option: value ? { value } : (element.initial_option ?? null) },
        users_select: { selected_user: value ?? null },
        conversations_select: { selected_conversation: value ?? element.initial_conversation ?? null },
        checkboxes: { selected_options: value ? [{ value }] : [] },
        plain_text_input: { value: value ?? element.initial_value ?? null },
      };
      return [id, { [element.action_id]: states[element.type] }];
    });
    const submitted = { ...view, id: 'V1', state: { values: Object.fromEntries(entries) } };
    return this.#send('interactive', {
      type: 'view_submission',
      user: { id: user },
      team: { id: 'T1' },
      view: submitted,
    });
  }
}

export async function standInSlack() {
  const slack = await StandInSlack.start();
  onTestFinished(() => {
    slack.stop();
    expect(slack.violations).toEqual([]);
  });
  return slack;
}

/** The real bot, in this process, against a stand-in Slack, for one test. */
export async function openWorkspace(
  mode: Mode,
  { dataDir = folderWith(), deadlineMs = 5000, env = {} } = {},
  existing?: StandInSlack,
) {
  const slack = existing ?? (await standInSlack());
  const environment = { ...environmentFor(mode, slack, dataDir), ...env };
  const settings = slackSettings(environment);
  const logs: Json[] = [];
  const log = createLog(settings, { write: (line) => logs.push(JSON.parse(line)) });
  const desk = new Desk(deskSettings(environment), (err) => log.warn({ err }));
  const bot = await startBot(settings, desk, log, { deadlineMs, firstWaitMs: 1, refreshEveryMs: 50 });
  onTestFinished(bot.stop);
  return Object.assign(new Workspace(slack, mode, bot.port), { desk, logs, dataDir, stop: bot.stop });
}
