import type { App } from '@slack/bolt';
import * as z from 'zod';
import type { Exchange } from '../../desk/desk.js';
import { previewOfKeeping } from '../../desk/keep-answer.js';
import { asOfToday, orRefusal, save } from '../../desk/upkeep.js';
import { WORDING } from '../../word/wording.js';
import { type Action, isForAnyone } from '../action.js';
import { withAdminButtons } from '../admin-buttons.js';
import { decodeAction } from '../button-value.js';
import { refusalIn, wentUnanswered } from '../connection.js';
import { inConversation } from '../conversation.js';
import { modalOf, type Place, post, ResponseUrl, showOnTop } from '../deliver.js';
import { previewScreen } from '../forms/form.js';
import { formView } from '../forms/forms.js';
import { handOver, type Request } from '../hand-off.js';
import { historyScreen } from '../history.js';
import { type Interaction, interactionSchema } from '../interaction.js';
import { postWithFile, reach } from '../reach.js';
import { exportScreen, keep } from '../record.js';
import { answerScreen, notice, outcomeScreen, type Screen } from '../screen.js';
import { isAdmin, type Services } from '../services.js';
import { answersSheetScreen, correctButtons, teachScreen } from '../teach.js';
import { publishHome, refreshHome } from './home.js';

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

/** An admin's work goes on in a modal, which nobody else sees wherever its button stood. */
async function showInModal(click: Click, screen: Screen, services: Services): Promise<void> {
  if (click.view?.type === 'modal') return show(click, screen, services);
  await reach(click.user, screen, services, () => showOnTop(services.client, click, screen));
}

async function sendDirectly(click: Click, screen: Screen, services: Services): Promise<void> {
  const { lang } = screen.reply;
  await postWithFile(screen, { channel: click.user }, services);
  if (click.channel?.startsWith('D') && !click.isEphemeral) return;
  await show(click, notice(lang, WORDING[lang].slack.file.sentDirectly), services);
}

/** An admin is also offered to mend it at once, since a reply to someone else has no such button. */
async function raise(request: Omit<Request, 'clerk' | 'place'>, click: Click, services: Services): Promise<void> {
  const screen = await handOver({ ...request, clerk: click.user, place: placeOf(click) }, services);
  if (isAdmin(services, click.user)) screen.tools.push(...correctButtons(request.about, request.question));
  await whisper(click, screen, services);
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
  if (!isForAnyone(action.do === 'form' ? action.form : action.do) && !isAdmin(services, user)) {
    const { lang } = 'lang' in action ? action : action.question;
    return whisper(click, notice(lang, WORDING[lang].slack.adminsOnly), services);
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
        : show(click, withAdminButtons(screen, user, services), services);
    }
    case 'share':
      return share(click, answerScreen(desk.respond(action.question)), services);
    case 'rate': {
      const { lang, disliked: question, about } = action;
      if (question === undefined) return whisper(click, notice(lang, WORDING[lang].slack.thanks), services);
      if (memory.dislikes.add(`${user} ${question}`))
        desk.questions.addDislike({ clerk: user, channel }, question, about && desk.respond(about));
      return raise({ lang, question, about, isDislike: true }, click, services);
    }
    case 'hand-off':
      return raise(
        { lang: action.lang, question: action.typed, about: action.about, isDislike: false },
        click,
        services,
      );
    case 'close': {
      const { closed, settled } = WORDING[action.lang].handOff;
      const said = desk.handOffs.answer(action.handOff, user, '') ? closed(action.handOff) : settled('');
      return click.view?.type === 'home'
        ? publishHome(user, action.lang, services)
        : whisper(click, notice(action.lang, said), services);
    }
    case 'teach':
      return showInModal(click, teachScreen(action.subject, action.lang, desk), services);
    case 'history':
      return showInModal(click, historyScreen(desk.settings.dataDir, action.lang, action.from), services);
    case 'propose':
      return showInModal(
        click,
        await previewScreen(desk, asOfToday(action.proposal, desk.situation), action.lang),
        services,
      );
    case 'form': {
      const settled = action.form === 'reply' ? desk.handOffs.get(action.subject?.handOff ?? 0)?.answer : undefined;
      if (typeof settled === 'string')
        return showInModal(click, notice(action.lang, WORDING[action.lang].handOff.settled(settled)), services);
      // A form's submission does not say where its button stood.
      const opening = action.subject?.usages ? { subject: { ...action.subject, place: placeOf(click) } } : action;
      const asked = action.form === 'reply' && action.subject?.question;
      const preview = asked ? previewOfKeeping(desk, asked, action.lang) : undefined;
      const view = formView(action.form, action.lang, desk.situation, { ...opening, preview });
      await (click.view?.type === 'modal'
        ? client.views.update({ view_id: click.view.id, view })
        : client.views.open({ trigger_id: click.trigger, view }));
      return;
    }
    case 'confirm': {
      const outcome = await orRefusal(action.lang, () => save(desk, action.proposal, `slack:${user}`, action.lang));
      log.info({ user, kind: action.proposal.kind, isRefused: outcome.isRefused }, 'an admin confirmed a change');
      await show(click, outcomeScreen(outcome), services);
      return refreshHome(user, services);
    }
    case 'export':
      return sendDirectly(click, await exportScreen(action.filter, action.lang, desk), services);
    case 'answers-sheet':
      return sendDirectly(click, await answersSheetScreen(action.lang, desk), services);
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
