import type { App, types } from '@slack/bolt';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { overviewOf } from '../../answer/overview.js';
import type { Desk } from '../../desk/desk.js';
import { WEEK_DAYS } from '../../desk/question-log.js';
import { langSchema } from '../../question.js';
import { wordOverview } from '../../word/home.js';
import { wordStoreFault } from '../../word/record.js';
import { headline, text } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { adminMenu } from '../admin-buttons.js';
import { viewBlocks } from '../deliver.js';
import { openPanels } from '../hand-off.js';
import { reportPanels } from '../record.js';
import { formButton, type Panel, type Screen } from '../screen.js';
import { isAdmin, type Services } from '../services.js';

const MOST_MISSES = 5;

/** What waits for an admin goes above the day's overview, and the rest below it. */
function adminPanels(
  lang: Lang,
  { situation, knowledge, store, handOffs }: Desk,
  week: Panel[],
): Pick<Screen, 'above' | 'below'> {
  const { slack, profile } = WORDING[lang];
  const open = store.attempt(() => handOffs.listOpen()) ?? [];
  const problem = knowledge.problemIn(lang);
  const isSetUp = situation.knowledge.profile.supplier !== undefined;
  return {
    above: [
      { parts: text(problem && slack.home.problem(problem), store.fault && wordStoreFault(store.fault, lang)) },
      ...(isSetUp ? [] : [{ parts: text(profile.firstRun), tools: [formButton('profile', lang)] }]),
      ...openPanels(open, lang),
    ],
    below: [{ parts: headline(slack.home.admin), tools: adminMenu(situation, lang) }, ...week],
  };
}

export function homeScreen(lang: Lang, forAdmin: boolean, desk: Desk): Screen {
  const { situation, store } = desk;
  const otherLanguage = {
    label: WORDING[lang].general.otherLanguage,
    action: { do: 'home', lang: lang === 'ja' ? 'en' : 'ja' },
  } as const;
  const screen = {
    reply: wordOverview(overviewOf(lang, situation), lang, situation),
    tools: [formButton('calc', lang), otherLanguage],
  };
  if (!forAdmin) return screen;
  const week = store.attempt(() => reportPanels(lang, desk, MOST_MISSES, WEEK_DAYS)) ?? [];
  return { ...screen, ...adminPanels(lang, desk, week) };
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

/** After a change, for an admin who has had Home open. */
export async function refreshHome(user: string, services: Services): Promise<void> {
  const lang = services.memory.homeLanguages.get(user);
  if (lang)
    await publishHome(user, lang, services).catch((err: unknown) =>
      services.log.warn({ err }, 'Home could not be refreshed'),
    );
}

export function onHome(app: App, services: Services): void {
  app.event('app_home_opened', async ({ event: { tab, user, view } }) => {
    // The Messages tab sends this event too.
    if (tab !== 'home') return;
    const lang = services.memory.homeLanguages.get(user) ?? langSchema.catch('ja').parse(view?.private_metadata);
    await publishHome(user, lang, services);
  });
}
