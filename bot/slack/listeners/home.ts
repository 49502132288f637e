import type { App, types } from '@slack/bolt';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { overviewOf } from '../../answer/overview.js';
import { WEEK_DAYS } from '../../desk/question-log.js';
import { confirmOffers } from '../../desk/upkeep.js';
import { langSchema } from '../../question.js';
import { wordOverview } from '../../word/home.js';
import { wordStoreFault } from '../../word/record.js';
import { text } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { viewBlocks } from '../deliver.js';
import { reportParts } from '../record.js';
import { formButton, offerButtons, type Screen } from '../screen.js';
import { isAdmin, type Services } from '../services.js';

const MOST_MISSES = 5;

export function homeScreen(lang: Lang, forAdmin: boolean, desk: Services['desk']): Screen {
  const { situation, knowledge, store } = desk;
  const { slack, general } = WORDING[lang];
  const problem = forAdmin && knowledge.problemIn(lang);
  const reply = wordOverview(overviewOf(lang, situation), lang, situation);
  const week = forAdmin ? store.attempt(() => reportParts(lang, desk, MOST_MISSES, WEEK_DAYS)) : undefined;
  // Above the heading of the topics, whose buttons follow the parts.
  reply.parts.splice(-1, 0, ...(week ?? []));
  const fault = forAdmin && store.fault;
  reply.parts.splice(1, 0, ...text(problem && slack.home.problem(problem), fault && wordStoreFault(fault, lang)));
  const forms = forAdmin ? (['calc', 'month', 'round', 'record'] as const) : (['calc'] as const);
  const otherLanguage = {
    label: general.otherLanguage,
    action: { do: 'home', lang: lang === 'ja' ? 'en' : 'ja' },
  } as const;
  const confirms = forAdmin ? offerButtons(confirmOffers(situation, lang), lang) : [];
  return { reply, tools: [...forms.map((form) => formButton(form, lang)), ...confirms, otherLanguage] };
}

/** Slack hands a Home back with its metadata when it is opened again, so the language outlasts a restart. */
export function homeView(screen: Screen): types.HomeView {
  return { type: 'home', private_metadata: screen.reply.lang, blocks: viewBlocks(screen) };
}

export async function publishHome(user: string, lang: Lang, services: Services): Promise<void> {
  services.memory.homeLanguages.set(user, lang);
  const view = homeView(homeScreen(lang, isAdmin(services, user), services.desk));
  await services.client.views.publish({ user_id: user, view });
}

export function onHome(app: App, services: Services): void {
  app.event('app_home_opened', async ({ event: { tab, user, view } }) => {
    // The Messages tab sends this event too.
    if (tab !== 'home') return;
    const lang = services.memory.homeLanguages.get(user) ?? langSchema.catch('ja').parse(view?.private_metadata);
    await publishHome(user, lang, services);
  });
}
