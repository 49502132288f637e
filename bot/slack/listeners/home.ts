import type { App, webApi } from '@slack/bolt';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { overviewOf } from '../../answer/overview.js';
import { wordOverview } from '../../word/home.js';
import { text } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { blocksOf } from '../blocks.js';
import { formButton, type Screen } from '../screen.js';
import { isAdmin, type Services } from '../services.js';

export function homeScreen(
  lang: Lang,
  forAdmin: boolean,
  { situation, knowledge: { problem } }: Services['desk'],
): Screen {
  const { slack, general } = WORDING[lang];
  const reply = wordOverview(overviewOf(lang, situation), lang, situation);
  reply.parts.splice(1, 0, ...text(forAdmin && problem && slack.home.problem(problem)));
  const forms = forAdmin ? (['calc', 'month', 'round'] as const) : (['calc'] as const);
  const otherLanguage = {
    label: general.otherLanguage,
    action: { do: 'home', lang: lang === 'ja' ? 'en' : 'ja' },
  } as const;
  return { reply, tools: [...forms.map((form) => formButton(form, lang)), otherLanguage] };
}

export async function publishHome(
  client: webApi.WebClient,
  user: string,
  lang: Lang,
  services: Services,
): Promise<void> {
  const blocks = blocksOf(homeScreen(lang, isAdmin(services, user), services.desk), 'classic');
  await client.views.publish({ user_id: user, view: { type: 'home', blocks } });
}

export function onHome(app: App, services: Services): void {
  app.event('app_home_opened', async ({ event, client }) => {
    // The Messages tab sends this event too.
    if (event.tab === 'home') await publishHome(client, event.user, 'ja', services);
  });
}
