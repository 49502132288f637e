import { type App, type RespondFn, webApi } from '@slack/bolt';
import * as z from 'zod';
import { orRefusal, save } from '../../desk/upkeep.js';
import { WORDING } from '../../word/wording.js';
import { type Action, decodeAction } from '../action.js';
import { modalOf, post, respondWith } from '../deliver.js';
import { formView } from '../forms/forms.js';
import { answerScreen, notice, outcomeScreen, type Screen } from '../screen.js';
import { conversationKey, isAdmin, type Services } from '../services.js';
import { publishHome } from './home.js';

const clickSchema = z.object({
  user: z.object({ id: z.string() }),
  trigger_id: z.string().default(''),
  actions: z.array(z.object({ value: z.string().optional() })),
  channel: z.object({ id: z.string() }).optional(),
  container: z.object({ is_ephemeral: z.boolean().optional(), thread_ts: z.string().optional() }).default({}),
  message: z.object({ thread_ts: z.string().optional() }).optional(),
  view: z.object({ id: z.string().default(''), type: z.string() }).optional(),
});

type Click = z.output<typeof clickSchema> & { client: webApi.WebClient; respond?: RespondFn };

/** The thread or direct message in which the button's own message was posted. */
function placeOf({ channel, container, message }: Click): { channel: string; thread?: string } | undefined {
  const thread = message?.thread_ts ?? container.thread_ts;
  return channel && !container.is_ephemeral && (thread || channel.id.startsWith('D'))
    ? { channel: channel.id, thread }
    : undefined;
}

/** Shows the screen where the click was made, or else to the clicker alone. */
async function show(click: Click, screen: Screen): Promise<void> {
  const { client, respond, view } = click;
  const place = placeOf(click);
  if (view?.type === 'modal') await client.views.update({ view_id: view.id, view: modalOf(screen) });
  else if (view) await client.views.open({ trigger_id: click.trigger_id, view: modalOf(screen) });
  else if (place) {
    await post(client, place.channel, place.thread, screen).catch((error: unknown) => {
      // A shared answer can sit where the bot is not a member.
      if (respond && error instanceof webApi.WebAPIPlatformError) return respondWith(respond, screen);
      throw error;
    });
  } else if (respond) await respondWith(respond, screen);
}

/** A word for the clicker alone, which leaves the answer in view. */
async function whisper(click: Click, screen: Screen): Promise<void> {
  if (click.view?.type === 'modal') {
    await click.client.views.push({ trigger_id: click.trigger_id, view: modalOf(screen) });
  } else if (click.respond) await respondWith(click.respond, screen);
  else await show(click, screen);
}

async function perform(action: Action, click: Click, services: Services): Promise<void> {
  const { desk, log } = services;
  const { client, respond } = click;
  const user = click.user.id;
  const needsAdmin = action.do === 'confirm' || (action.do === 'form' && action.form !== 'calc');
  if (needsAdmin && !isAdmin(services, user)) {
    return whisper(click, notice(action.lang, WORDING[action.lang].slack.adminsOnly));
  }

  switch (action.do) {
    case 'ask': {
      const place = placeOf(click);
      const exchange = desk.respond(action.question, place && conversationKey(user, place.channel, place.thread));
      const screen = answerScreen(exchange, { isPrivate: !place && !click.view });
      // A modal has room for one screen, so a detail goes on top of its answer and closes back to it.
      return click.view && action.question.view
        ? whisper(click, { reply: { ...screen.reply, choices: [] }, tools: [] })
        : show(click, screen);
    }
    case 'share':
      return respond && respondWith(respond, answerScreen(desk.respond(action.question)), 'in_channel');
    case 'rate':
      if (action.disliked !== undefined) desk.questions.add('disliked', action.disliked);
      return whisper(click, notice(action.lang, WORDING[action.lang].slack.thanks));
    case 'form': {
      const view = formView(action.form, action.lang, desk.situation, action.from);
      await (click.view?.type === 'modal'
        ? client.views.update({ view_id: click.view.id, view })
        : client.views.open({ trigger_id: click.trigger_id, view }));
      return;
    }
    case 'confirm': {
      const outcome = await orRefusal(action.lang, () => save(desk, action.proposal, `slack:${user}`, action.lang));
      log.info({ user, kind: action.proposal.kind, isRefused: outcome.isRefused }, 'an admin confirmed a change');
      return show(click, outcomeScreen(outcome));
    }
    case 'home':
      return publishHome(client, user, action.lang, services);
  }
}

const STALE = notice('ja', `${WORDING.ja.slack.staleButton}\n${WORDING.en.slack.staleButton}`);

export function onButton(app: App, services: Services): void {
  // Every action, because one that no listener matches is never acknowledged.
  app.action({ type: 'block_actions' }, async ({ ack, body, client, respond }) => {
    await ack();
    const click = { ...clickSchema.parse(body), client, respond };
    const action = decodeAction(click.actions[0]?.value);
    await (action ? perform(action, click, services) : whisper(click, STALE));
  });
}
