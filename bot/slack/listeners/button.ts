import type { App } from '@slack/bolt';
import * as z from 'zod';
import type { Exchange } from '../../desk/desk.js';
import { orRefusal, save } from '../../desk/upkeep.js';
import { WORDING } from '../../word/wording.js';
import type { Action } from '../action.js';
import { decodeAction } from '../button-value.js';
import { withConfirmButtons } from '../confirm.js';
import { refusalIn, wentUnanswered } from '../connection.js';
import { inConversation } from '../conversation.js';
import { modalOf, type Place, post, ResponseUrl, showOnTop } from '../deliver.js';
import { formView } from '../forms/forms.js';
import { type Interaction, interactionSchema } from '../interaction.js';
import { postWithFile, reach } from '../reach.js';
import { exportScreen, keep } from '../record.js';
import { answerScreen, notice, outcomeScreen, type Screen } from '../screen.js';
import { isAdmin, type Services } from '../services.js';
import { publishHome } from './home.js';

const clickSchema = z.object({
  actions: z.array(z.object({ value: z.string().optional(), text: z.object({ text: z.string() }).optional() })),
});

interface Click extends Interaction {
  label: string;
  back?: ResponseUrl;
}

/** The thread or direct message in which the button's own message was posted. */
function placeOf({ channel, thread, isEphemeral }: Click): Place | undefined {
  return channel && !isEphemeral && (thread || channel.startsWith('D')) ? { channel, thread } : undefined;
}

/** A shared answer can sit where the bot is not a member, and there only the response URL reaches. */
async function postOrRespond({ back }: Click, place: Place, screen: Screen, { poster }: Services): Promise<void> {
  await post(poster, place, screen).catch((error: unknown) => {
    if (back && refusalIn(error)) return back.show(screen);
    throw error;
  });
}

/** A word for the clicker alone, which leaves the answer in view. */
async function whisper(click: Click, screen: Screen, services: Services): Promise<void> {
  const { user, back } = click;
  await reach(user, screen, services, () => (back ? back.show(screen) : showOnTop(services.client, click, screen)));
}

/** Shows the screen where the click was made, or else to the clicker alone. */
async function show(click: Click, screen: Screen, services: Services): Promise<void> {
  const { user, view } = click;
  const place = placeOf(click);
  if (view?.type === 'modal') {
    await reach(user, screen, services, () =>
      services.client.views.update({ view_id: view.id, view: modalOf(screen) }),
    );
  } else if (place) await reach(user, screen, services, () => postOrRespond(click, place, screen, services));
  else await whisper(click, screen, services);
}

/** Never by a direct message, which would leave the user thinking that the channel has seen it. */
async function share({ back, channel = '', thread }: Click, screen: Screen, { poster }: Services): Promise<void> {
  await back?.show(screen, 'in_channel').catch((error: unknown) => {
    if (wentUnanswered(error)) throw error;
    return post(poster, { channel, thread }, screen);
  });
}

async function perform(action: Action, click: Click, services: Services): Promise<void> {
  const { desk, log, client, memory } = services;
  const { user, channel } = click;
  const needsAdmin =
    action.do === 'confirm' || action.do === 'export' || (action.do === 'form' && action.form !== 'calc');
  if (needsAdmin && !isAdmin(services, user)) {
    return whisper(click, notice(action.lang, WORDING[action.lang].slack.adminsOnly), services);
  }

  switch (action.do) {
    case 'ask': {
      const place = placeOf(click);
      const respond = (conversation?: string): Exchange => desk.respond(action.question, conversation);
      const exchange = place ? await inConversation(user, place, desk, respond) : respond();
      const screen = answerScreen(exchange, { isPrivate: !place && !click.view, isInConversation: Boolean(place) });
      keep({ clerk: user, channel }, click.label, screen, desk);
      // A modal has room for one screen, so a detail goes on top of its answer and closes back to it.
      return click.view && action.question.view
        ? whisper(click, { reply: { ...screen.reply, choices: [] }, tools: [] }, services)
        : show(click, withConfirmButtons(screen, user, services), services);
    }
    case 'share':
      return share(click, answerScreen(desk.respond(action.question)), services);
    case 'rate':
      if (action.disliked !== undefined && memory.dislikes.add(`${user} ${action.disliked}`)) {
        desk.questions.addDislike({ clerk: user, channel }, action.disliked);
      }
      return whisper(click, notice(action.lang, WORDING[action.lang].slack.thanks), services);
    case 'form': {
      const view = formView(action.form, action.lang, desk.situation, action.from);
      await (click.view?.type === 'modal'
        ? client.views.update({ view_id: click.view.id, view })
        : client.views.open({ trigger_id: click.trigger, view }));
      return;
    }
    case 'confirm': {
      const outcome = await orRefusal(action.lang, () => save(desk, action.proposal, `slack:${user}`, action.lang));
      log.info({ user, kind: action.proposal.kind, isRefused: outcome.isRefused }, 'an admin confirmed a change');
      await show(click, outcomeScreen(outcome), services);
      if (click.view?.type === 'home') await publishHome(user, action.lang, services);
      return;
    }
    case 'export':
      await postWithFile(await exportScreen(action.filter, action.lang, desk), { channel: user }, services);
      if (channel?.startsWith('D') && !click.isEphemeral) return;
      return show(click, notice(action.lang, WORDING[action.lang].slack.file.sentDirectly), services);
    case 'home':
      return publishHome(user, action.lang, services);
  }
}

const STALE = notice('ja', `${WORDING.ja.slack.staleButton}\n${WORDING.en.slack.staleButton}`);

export function onButton(app: App, services: Services): void {
  // Every action, because one that no listener matches is never acknowledged.
  app.action({ type: 'block_actions' }, async ({ ack, body }) => {
    await ack();
    const { actions } = clickSchema.parse(body);
    const origin = interactionSchema.parse(body);
    const back = origin.responseUrl
      ? new ResponseUrl(origin.responseUrl, services.lateFetch, origin.thread)
      : undefined;
    const click = { ...origin, label: actions[0]?.text?.text ?? '', back };
    const action = decodeAction(actions[0]?.value);
    await (action ? perform(action, click, services) : whisper(click, STALE, services));
  });
}
