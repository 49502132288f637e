import { confirmOffers } from '../desk/upkeep.js';
import { unconfirmedRounds } from '../word/reply.js';
import { offerButtons, type Screen } from './screen.js';
import { isAdmin, type Services } from './services.js';

/** For an admin, a button to confirm each reported round that the answer's note is about. */
export function withConfirmButtons(screen: Screen, user: string | undefined, services: Services): Screen {
  const { reply, tools } = screen;
  const rounds = isAdmin(services, user) ? unconfirmedRounds(reply) : [];
  if (rounds.length === 0) return screen;
  const offers = confirmOffers(services.desk.situation, reply.lang).filter(
    ({ ticket }) => ticket.kind === 'confirmation' && rounds.includes(ticket.round),
  );
  return { ...screen, tools: [...offerButtons(offers, reply.lang), ...tools] };
}
