import { setImmediate } from 'node:timers/promises';
import type { App } from '@slack/bolt';
import * as z from 'zod';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { wordReport } from '../../word/upkeep.js';
import { WORDING } from '../../word/wording.js';
import { messageOf } from '../blocks.js';
import { formView } from '../forms/forms.js';
import { questionText } from '../incoming-text.js';
import { answerScreen, formButton, notice, type Screen } from '../screen.js';
import { isAdmin, type Services } from '../services.js';

const commandSchema = z.object({ text: z.string().default(''), user_id: z.string().optional() });

const SUBCOMMAND = /^(?<name>calc|report|admin)(?: (?<lang>ja|en))?$/;
const MOST_REPORTED = 20;

function adminScreen(name: string, lang: Lang, user: string | undefined, services: Services): Screen {
  const { slack } = WORDING[lang];
  if (!isAdmin(services, user)) return notice(lang, slack.adminsOnly);
  if (name === 'report') return { reply: wordReport(services.desk.questions.report(), lang, MOST_REPORTED), tools: [] };
  return notice(lang, slack.adminMenu, formButton('month', lang), formButton('round', lang));
}

function askedScreen(typed: string, { desk }: Services): Screen {
  const exchange = desk.ask(typed);
  const screen = answerScreen(exchange, { typed, isPrivate: true });
  // Slack never says that it rejected an acknowledgement, so the newer blocks wait behind a button.
  if (exchange.reply.parts.some(({ type }) => type === 'chart')) {
    screen.tools.unshift({
      label: WORDING[exchange.reply.lang].slack.button.chart,
      action: { do: 'ask', question: exchange.answer.question },
    });
  }
  return screen;
}

export function onCommand(app: App, services: Services): void {
  // Any name, so that a desk can rename the command in its manifest.
  app.command(/^\//, async ({ command, ack, client }) => {
    const { text, user_id: user } = commandSchema.parse(command);
    const typed = questionText(text);
    const { name, lang: chosen } =
      (typed.length < 12 && SUBCOMMAND.exec(typed.normalize('NFKC').toLowerCase())?.groups) || {};
    const lang = chosen === 'en' ? 'en' : 'ja';
    if (name === 'calc') {
      await ack();
      await client.views.open({
        trigger_id: command.trigger_id,
        view: formView('calc', lang, services.desk.situation),
      });
      return;
    }
    // Under load, yielding lets the waiting requests go through each step together, which measures a third faster.
    await setImmediate();
    const screen = name ? adminScreen(name, lang, user, services) : askedScreen(typed, services);
    const message = messageOf(screen, 'classic');
    await setImmediate();
    await ack({ response_type: 'ephemeral', ...message });
  });
}
