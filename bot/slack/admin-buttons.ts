import type { Lang } from '../../knowledge/schema/fields.js';
import { confirmation, reportedRounds } from '../desk/upkeep.js';
import type { Situation } from '../situation.js';
import { unconfirmedRounds } from '../word/reply.js';
import { wordConfirmation } from '../word/upkeep.js';
import { WORDING } from '../word/wording.js';
import { historyButton } from './history.js';
import { type Button, formButton, proposeButton, type Screen } from './screen.js';
import { isAdmin, type Services } from './services.js';
import { correctButtons, teachButton } from './teach.js';

function confirmButtons(situation: Situation, lang: Lang, only?: readonly string[]): Button[] {
  return reportedRounds(situation)
    .filter(({ round }) => only?.includes(round) ?? true)
    .map(({ round, plan }) => proposeButton(wordConfirmation(plan, lang).label, lang, confirmation(round, situation)));
}

/** All that an admin can start, for Home and for `admin`. */
export function adminMenu(situation: Situation, lang: Lang): Button[] {
  const { teach, upkeep } = WORDING[lang];
  return [
    teachButton({}, lang, teach.title),
    ...(['month', 'round', 'record', 'profile'] as const).map((form) => formButton(form, lang)),
    historyButton(lang),
    proposeButton(upkeep.button.checked, lang, { kind: 'checked', date: situation.today }),
    ...confirmButtons(situation, lang),
  ];
}

/** For an admin: a button to confirm each reported round that the answer's note is about, and one to correct it. */
export function withAdminButtons(screen: Screen, user: string | undefined, services: Services): Screen {
  if (!isAdmin(services, user)) return screen;
  const { reply, tools, exchange, typed } = screen;
  const rounds = unconfirmedRounds(reply);
  const confirms = rounds.length > 0 ? confirmButtons(services.desk.situation, reply.lang, rounds) : [];
  return { ...screen, tools: [...confirms, ...tools, ...correctButtons(exchange?.answer.question, typed)] };
}
