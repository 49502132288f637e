import { monthOfDay } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { briefingOn, briefingText } from '../desk/briefing.js';
import type { Situation } from '../situation.js';
import { plainReply } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { adminMenu } from './admin-buttons.js';
import { historyScreen } from './history.js';
import { questionText } from './incoming-text.js';
import { filterIn, reportPanels, searchScreen } from './record.js';
import { formButton, notice, type Screen } from './screen.js';
import { isAdmin, type Services } from './services.js';

export interface Subcommand {
  name: string;
  lang: Lang;
  /** What follows `record`, as Slack sent it. */
  rest?: string;
}

const MOST_REPORTED = 20;

const RECORD = /^\s*(?:<@\w+>\s*)?(?:record|記録)(?:\s+(?<lang>ja|en))?(?:\s+(?<rest>[^\n]*))?$/i;

/** The words that only Slack takes. `help` and `faq` are questions like any other. */
export function subcommandIn(markup: string): Subcommand | undefined {
  const search = markup.length < 1000 ? RECORD.exec(markup)?.groups : undefined;
  if (search) return { name: 'record', lang: search.lang === 'en' ? 'en' : 'ja', rest: search.rest };
  const text = questionText(markup)
    .slice(0, 12)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^周知文?$/, 'briefing');
  const { name, lang } = /^(?<name>calc|report|admin|history|briefing)(?: (?<lang>ja|en))?$/.exec(text)?.groups ?? {};
  return name ? { name, lang: lang === 'en' ? 'en' : 'ja' } : undefined;
}

function briefingScreen(lang: Lang, situation: Situation, canPost: boolean): Screen {
  const from = briefingOn(monthOfDay(situation.today), lang, situation);
  if (!from) return notice(lang, WORDING[lang].teach.isHidden);
  return notice(lang, briefingText(from, situation), ...(canPost ? [formButton('briefing', lang, { from })] : []));
}

/** A message cannot open a form, so there `calc` gives the button that does. */
export async function subcommandScreen(
  { name, lang, rest = '' }: Subcommand,
  user: string | undefined,
  services: Services,
): Promise<Screen> {
  const { slack } = WORDING[lang];
  const { desk } = services;
  if (name === 'calc') return notice(lang, slack.form.title.calc, formButton('calc', lang));
  if (name === 'briefing') return briefingScreen(lang, desk.situation, isAdmin(services, user));
  if (!isAdmin(services, user)) return notice(lang, slack.adminsOnly);
  if (name === 'record') return searchScreen(filterIn(rest), lang, desk);
  if (name === 'report') return { reply: plainReply(lang), tools: [], below: reportPanels(lang, desk, MOST_REPORTED) };
  if (name === 'history') return historyScreen(desk.settings.dataDir, lang);
  return notice(lang, slack.adminMenu, ...adminMenu(desk.situation, lang));
}
