import { setImmediate } from 'node:timers/promises';
import type { App } from '@slack/bolt';
import * as z from 'zod';
import type { Clerk } from '../../desk/question-log.js';
import { isMail } from '../../understand/mail/frame.js';
import { WORDING } from '../../word/wording.js';
import { withAdminButtons } from '../admin-buttons.js';
import { messageOf } from '../blocks.js';
import { RESPONSE_USES, ResponseUrl } from '../deliver.js';
import { formView } from '../forms/forms.js';
import { questionText, verbatimText } from '../incoming-text.js';
import { pagesOf } from '../pages.js';
import { keep } from '../record.js';
import { answerScreen, type Screen } from '../screen.js';
import type { Services } from '../services.js';
import { subcommandIn, subcommandScreen } from '../subcommand.js';

const commandSchema = z.object({
  text: z.string().default(''),
  user_id: z.string().default(''),
  channel_id: z.string().optional(),
});

function askedScreen(typed: string, asker: Clerk, services: Services): Screen {
  const exchange = services.desk.ask(typed);
  const screen = answerScreen(exchange, { typed, isPrivate: true });
  // Slack never says that it rejected an acknowledgement, so the newer blocks wait behind a button.
  if (exchange.reply.parts.some(({ type }) => type === 'chart')) {
    screen.tools.unshift({
      label: WORDING[exchange.reply.lang].slack.button.chart,
      action: { do: 'ask', question: exchange.answer.question },
    });
  }
  keep(asker, typed, screen, services.desk);
  return withAdminButtons(screen, asker.clerk, services);
}

export function onCommand(app: App, services: Services): void {
  // Any name, so that a desk can rename the command in its manifest.
  app.command(/^\//, async ({ command, ack }) => {
    const { text, user_id: user, channel_id: channel } = commandSchema.parse(command);
    const subcommand = subcommandIn(text);
    if (subcommand?.name === 'calc') {
      await ack();
      await services.client.views.open({
        trigger_id: command.trigger_id,
        view: formView('calc', subcommand.lang, services.desk.situation),
      });
      return;
    }
    // Under load, yielding lets the waiting requests go through each step together, which keeps the processor's caches warm.
    await setImmediate();
    const screen = subcommand
      ? await subcommandScreen(subcommand, user, services)
      : askedScreen(
          isMail(verbatimText(text)) ? verbatimText(text) : questionText(text),
          { clerk: user, channel },
          services,
        );
    const [first, ...rest] = pagesOf(messageOf(screen, 'classic'), screen.reply.lang, 1 + RESPONSE_USES);
    await setImmediate();
    await ack({ response_type: 'ephemeral', ...first });
    const back = new ResponseUrl(command.response_url, services.lateFetch);
    for (const [index, page] of rest.entries()) await back.send(page, rest.length - index - 1);
  });
}
