import type { AnyMiddlewareArgs, App } from '@slack/bolt';
import { WORDING } from '../../word/wording.js';
import { modalOf, post, ResponseUrl } from '../deliver.js';
import { interactionSchema } from '../interaction.js';
import { notice } from '../screen.js';
import type { Services } from '../services.js';
import { eventSchema, placeOf } from './message.js';

/** In both languages, because it may be understanding that failed. */
const APOLOGY = notice('ja', `${WORDING.ja.slack.apology}\n${WORDING.en.slack.apology}`);

async function apologise(args: AnyMiddlewareArgs, { client, fetch }: Services): Promise<void> {
  if ('event' in args) {
    const message = eventSchema.safeParse(args.event).data;
    if (message) await post(client, placeOf(message), APOLOGY);
  } else if ('view' in args) {
    await args.ack({ response_action: 'push', view: modalOf(APOLOGY) });
  } else if ('respond' in args) {
    // It may have been acknowledged already, which is as good.
    await (args.ack as () => Promise<void>)().catch(() => {});
    const { responseUrl, thread, view, trigger } = interactionSchema.parse(args.body);
    if (responseUrl) await new ResponseUrl(responseUrl, fetch, thread, 1).show(APOLOGY);
    else if (view) await client.views.open({ trigger_id: trigger, view: modalOf(APOLOGY) });
  }
}

/** Gives the user an apology and the log the cause when a listener throws. Returns a wait for the work in hand. */
export function guard(app: App, services: Services): () => Promise<void> {
  const { log } = services;
  const inHand = new Set<Promise<void>>();
  app.use(async (args) => {
    const work = args.next().catch(async (err: unknown) => {
      log.error({ err }, 'a listener failed');
      await apologise(args, services).catch((cause: unknown) => log.error({ err: cause }, 'the apology failed too'));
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
