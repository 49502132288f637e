import type { Lang } from '../../knowledge/schema/fields.js';
import { masked, maskedLines } from '../desk/mask.js';
import type { Question } from '../question.js';
import type { HandOff } from '../store/hand-offs.js';
import { plainText } from '../word/plain-text.js';
import { shortened } from '../word/record.js';
import { lead, note, plainReply, text } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { LONGEST_QUESTION, type Subject } from './action.js';
import { causeOf } from './connection.js';
import { type Place, post } from './deliver.js';
import { reach } from './reach.js';
import { type Button, formButton, notice, type Panel, type Screen } from './screen.js';
import type { Services } from './services.js';
import { teachButton } from './teach.js';

// A clerk's question goes to the supervisors, and their answer comes back. What they are shown is masked, as the
// record is. Its buttons carry the question, because with the log off nothing else does.

const LONGEST_REPLY = 1000;
const MOST_ON_HOME = 8;

function toolsFor(subject: Subject & { handOff: number }, lang: Lang): Button[] {
  const { button } = WORDING[lang].handOff;
  return [
    formButton('reply', lang, { subject }, button.answer),
    teachButton({ question: subject.question }, lang),
    { label: button.close, action: { do: 'close', lang, handOff: subject.handOff } },
  ];
}

type Raised = Pick<HandOff, 'id' | 'clerk' | 'lang' | 'question' | 'reply' | 'comment'>;

export function handOffScreen(heading: string, { id, clerk, lang, question, reply, comment }: Raised): Screen {
  const { handOff, teach } = WORDING[lang];
  const parts = [
    ...lead(heading),
    ...text(teach.asked(question), comment && handOff.comment(comment)),
    ...note(reply && handOff.botSaid(reply)),
  ];
  const tools = toolsFor({ handOff: id, question }, lang);
  return { reply: plainReply(lang, ...parts), person: { role: handOff.clerk, id: clerk }, tools };
}

/** In the desk's channel, or else to each admin. Gives whether anyone was reached. */
async function tellSupervisors(screen: Screen, { desk, poster, settings, log }: Services): Promise<boolean> {
  const { handOffChannel } = desk.situation.knowledge.profile;
  const failureAt = (channel: string): Promise<string | undefined> =>
    post(poster, { channel }, screen).then(
      () => undefined,
      (err: unknown) => {
        log.warn({ err, channel }, 'a hand-off could not be posted');
        return causeOf(err);
      },
    );
  if (handOffChannel) {
    const cause = await failureAt(handOffChannel);
    if (cause === undefined) return true;
    screen.reply.parts.push(...note(WORDING[screen.reply.lang].handOff.notInChannel(cause)));
  }
  return (await Promise.all(settings.admins.map(failureAt))).includes(undefined);
}

export interface Request {
  clerk: string;
  /** Where the clerk waits. Without one, the answer goes to their direct messages. */
  place?: Place;
  lang: Lang;
  question: string;
  /** What the bot took it for. A 👎 from an earlier release has none. */
  about?: Question;
  isDislike: boolean;
}

/** Gives what the clerk is told. Pressing again while it is open tells nobody twice. */
export async function handOver(request: Request, services: Services): Promise<Screen> {
  const { clerk, place, lang, question, about, isDislike } = request;
  const { desk, memory } = services;
  const { handOff, slack } = WORDING[lang];
  const key = `${clerk} ${question}`;
  let id = memory.handOffs.get(key);
  let isTold = true;
  if (id === undefined || desk.handOffs.get(id)?.answeredAt !== null) {
    const reply = about ? maskedLines(plainText(desk.respond(about).reply), LONGEST_REPLY) : '';
    const raised = { clerk, lang, question, reply, comment: '' };
    id = desk.handOffs.open({ ...raised, channel: place?.channel ?? '', thread: place?.thread ?? '' });
    memory.handOffs.set(key, id);
    const heading = (isDislike ? handOff.dislikes : handOff.asks)(id);
    isTold = await tellSupervisors(handOffScreen(heading, { ...raised, id }), services);
  }
  const said = [isDislike && slack.thanks, isTold ? handOff.sent : handOff.unsent].filter(Boolean).join('\n');
  return notice(
    lang,
    said,
    formButton('comment', lang, { subject: { handOff: id, question } }, handOff.button.comment),
  );
}

export async function passComment(raised: Raised, services: Services): Promise<void> {
  const { id, lang, clerk } = raised;
  const { commented, unsent } = WORDING[lang].handOff;
  const screen = handOffScreen(commented(id), { ...raised, comment: masked(raised.comment, LONGEST_QUESTION) });
  if (!(await tellSupervisors(screen, services))) await post(services.poster, { channel: clerk }, notice(lang, unsent));
}

export function answerToClerk({ lang, question, answer, answeredBy }: HandOff): Screen {
  const { handOff, teach } = WORDING[lang];
  const parts = [...lead(handOff.answered), ...note(question && teach.asked(question)), ...text(answer ?? '')];
  return { reply: plainReply(lang, ...parts), person: { role: handOff.answeredBy, id: answeredBy ?? '' }, tools: [] };
}

/** Where the clerk asked, or else directly. If neither works, the supervisor is told. */
export async function bringAnswer(answered: HandOff, lang: Lang, services: Services): Promise<void> {
  const { clerk, channel, thread, answeredBy } = answered;
  const { poster, log } = services;
  const place = { channel: channel || clerk, thread: thread || undefined };
  await reach(clerk, answerToClerk(answered), services, (screen) => post(poster, place, screen)).catch(
    (err: unknown) => {
      log.warn({ err }, "a supervisor's answer could not be delivered");
      return post(poster, { channel: answeredBy ?? '' }, notice(lang, WORDING[lang].handOff.undelivered(causeOf(err))));
    },
  );
}

/** For Home, the longest waiting first. */
export function openPanels(open: readonly HandOff[], lang: Lang): Panel[] {
  const { handOff } = WORDING[lang];
  if (open.length === 0) return [];
  const listed = open.slice(0, MOST_ON_HOME).map(({ id, clerk, question, comment }) => ({
    parts: text(`#${id} ${shortened(question) || handOff.notKept}`, comment && handOff.comment(shortened(comment))),
    person: { role: handOff.clerk, id: clerk },
    tools: toolsFor({ handOff: id, question: question.slice(0, LONGEST_QUESTION) || undefined }, lang),
  }));
  const more = open.length - listed.length;
  return [{ parts: lead(handOff.open(open.length)) }, ...listed, { parts: note(more > 0 && handOff.moreOpen(more)) }];
}
