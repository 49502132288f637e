import type { AnyMiddlewareArgs, App } from '@slack/bolt';
import { wordDiskFault } from '../../word/disk.js';
import { plainReply, text } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { causeOf, isSlackFailure } from '../connection.js';
import { modalOf, post, ResponseUrl, showOnTop } from '../deliver.js';
import { interactionSchema } from '../interaction.js';
import { reach } from '../reach.js';
import type { Screen } from '../screen.js';
import type { Services } from '../services.js';
import { homeView } from './home.js';
import { eventSchema, placeOf } from './message.js';

/** In both languages, because it may be understanding that failed. A fault of our own is for the log alone. */
function apologyFor(error: unknown): Screen {
  const cause = causeOf(error);
  const said = (['ja', 'en'] as const).flatMap((lang) => {
    const { apology, slackFailed } = WORDING[lang].slack;
    return text(apology, isSlackFailure(error) ? slackFailed(cause) : wordDiskFault(cause, lang));
  });
  return { reply: plainReply('ja', ...said), tools: [] };
}

async function apologise(args: AnyMiddlewareArgs, apology: Screen, services: Services): Promise<void> {
  const { client, poster, lateFetch } = services;
  if ('event' in args) {
    const { event } = args;
    if (event.type === 'app_home_opened') await client.views.publish({ user_id: event.user, view: homeView(apology) });
    const message = eventSchema.safeParse(event).data;
    if (message) await reach(message.sender, apology, services, (screen) => post(poster, placeOf(message), screen));
    return;
  }
  const origin = interactionSchema.parse(args.body);
  await reach(origin.user, apology, services, async (screen) => {
    if ('view' in args) return args.ack({ response_action: 'push', view: modalOf(screen) });
    // It may have been acknowledged already, which is as good.
    await (args.ack as () => Promise<void>)().catch(() => {});
    if (!origin.responseUrl) return showOnTop(client, origin, screen);
    return new ResponseUrl(origin.responseUrl, lateFetch, origin.thread, 1).show(screen);
  });
}

/** Gives the user an apology and the log the cause when a listener throws. Returns a wait for the work in hand. */
export function guard(app: App, services: Services): () => Promise<void> {
  const { log } = services;
  const inHand = new Set<Promise<void>>();
  app.use(async (args) => {
    const work = args.next().catch(async (err: unknown) => {
      log.error({ err }, 'a listener failed');
      await apologise(args, apologyFor(err), services).catch((cause: unknown) =>
        log.error({ err: cause }, 'the apology failed too'),
      );
    });
    inHand.add(work);
    await work;
    inHand.delete(work);
  });
  app.error(async (err) => log.error({ err }, 'a request failed'));
  return async () => {
    while (inHand.size > 0) await Promise.all(inHand);
  };
}
