import type { AnyMiddlewareArgs, App, webApi } from '@slack/bolt';
import { WORDING } from '../../word/wording.js';
import { modalOf, post, respondWith } from '../deliver.js';
import { notice } from '../screen.js';
import type { Services } from '../services.js';
import { eventSchema, threadOf } from './message.js';

/** In both languages, because it may be understanding that failed. */
const APOLOGY = notice('ja', `${WORDING.ja.slack.apology}\n${WORDING.en.slack.apology}`);

async function apologise(args: AnyMiddlewareArgs, client: webApi.WebClient): Promise<void> {
  if ('event' in args) {
    const message = eventSchema.safeParse(args.event).data;
    if (message) await post(client, message.channel, threadOf(message), APOLOGY);
  } else if ('view' in args) {
    await args.ack({ response_action: 'push', view: modalOf(APOLOGY) });
  } else if ('respond' in args) {
    // It may have been acknowledged already, which is as good.
    await (args.ack as () => Promise<void>)().catch(() => {});
    const view = 'view' in args.body ? args.body.view : undefined;
    if (args.respond) await respondWith(args.respond, APOLOGY);
    else if (view && 'trigger_id' in args.body) {
      await client.views.open({ trigger_id: args.body.trigger_id, view: modalOf(APOLOGY) });
    }
  }
}

/** Gives the user an apology and the log the cause when a listener throws. Returns a wait for the work in hand. */
export function guard(app: App, { log }: Services): () => Promise<void> {
  const inHand = new Set<Promise<void>>();
  app.use(async (args) => {
    const work = args.next().catch(async (err: unknown) => {
      log.error({ err }, 'a listener failed');
      await apologise(args, args.client).catch((cause: unknown) => log.error({ err: cause }, 'the apology failed too'));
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
