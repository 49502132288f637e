import type { Lang } from '../../knowledge/schema/fields.js';
import { wordReport } from '../word/upkeep.js';
import { WORDING } from '../word/wording.js';
import { formButton, notice, type Screen } from './screen.js';
import { isAdmin, type Services } from './services.js';

export interface Subcommand {
  name: string;
  lang: Lang;
}

const MOST_REPORTED = 20;

/** The words that only Slack takes. `help` and `faq` are questions like any other. */
export function subcommandIn(typed: string): Subcommand | undefined {
  const text = typed.slice(0, 12).normalize('NFKC').toLowerCase();
  const { name, lang } = /^(?<name>calc|report|admin)(?: (?<lang>ja|en))?$/.exec(text)?.groups ?? {};
  return name ? { name, lang: lang === 'en' ? 'en' : 'ja' } : undefined;
}

/** A message cannot open a form, so there `calc` gives the button that does. */
export function subcommandScreen({ name, lang }: Subcommand, user: string | undefined, services: Services): Screen {
  const { slack } = WORDING[lang];
  if (name === 'calc') return notice(lang, slack.form.title.calc, formButton('calc', lang));
  if (!isAdmin(services, user)) return notice(lang, slack.adminsOnly);
  if (name === 'report') return { reply: wordReport(services.desk.questions.report(), lang, MOST_REPORTED), tools: [] };
  return notice(lang, slack.adminMenu, formButton('month', lang), formButton('round', lang));
}
