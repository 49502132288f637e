import type { Lang } from '../../knowledge/schema/fields.js';
import type { Content } from '../plan/content.js';
import type { Point } from '../plan/point.js';
import { LAYOUTS, type LayOut } from './layouts.js';
import type { CustomerRegister, Diction, Phrase } from './phrasebook.js';
import type { Part } from './reply.js';
import { WORDING } from './wording.js';

type Register = 'clerk' | CustomerRegister;
type Entry = Phrase<Content> | Record<'clerk' | 'spoken', Phrase<Content>>;

// The tables' types pair each kind with its own content, which a look-up by `content.kind` cannot show: hence the casts.

export function phrase(content: Content, lang: Lang, register: Register, say: Diction, stop = say.stop): string[] {
  const entry = (WORDING[lang].phrases as unknown as Record<Content['kind'], Entry>)[content.kind];
  const own = register === 'clerk' ? undefined : WORDING[lang].registers[register].phrases;
  const usual = typeof entry === 'object' ? entry[register === 'clerk' ? register : 'spoken'] : entry;
  const words = (own as Partial<Record<Content['kind'], Phrase<Content>>> | undefined)?.[content.kind] ?? usual;
  const lines = typeof words === 'string' ? words : words(content, say, stop);
  return typeof lines === 'string' ? [lines] : lines;
}

function partsOf({ content, emphasis: type }: Point, lang: Lang): Part[] {
  const wording = WORDING[lang];
  const layOut = (LAYOUTS as Partial<Record<Content['kind'], LayOut<Content>>>)[content.kind];
  const rounds = content.kind === 'unconfirmed' ? { rounds: content.rounds } : undefined;
  const lines = layOut
    ? [layOut(content, lang)].filter(Boolean)
    : phrase(content, lang, 'clerk', wording.terms, type === 'headline' ? '' : undefined);
  return lines.map((line) => (typeof line === 'string' ? { type, text: line, ...rounds } : line));
}

/** The clerk's screen. Its notes are at the foot. */
export function renderForClerk(points: readonly Point[], lang: Lang): Part[] {
  const [body, notes]: [Part[], Part[]] = [[], []];
  points.forEach((point, at) => {
    const parts = partsOf(point, lang);
    const [last, [own, another]] = [body.at(-1), parts];
    if (point.runsOn && points[at - 1]?.runsOn && last?.type === 'text' && own?.type === 'text' && !another) {
      last.text = WORDING[lang].terms.sentences([last.text, own.text]);
    } else (point.emphasis === 'note' ? notes : body).push(...parts);
  });
  return body.concat(notes);
}

export function renderForCustomer(points: readonly Point[], lang: Lang, register: CustomerRegister): string {
  const say = WORDING[lang].registers[register].diction();
  return say.sentences(points.flatMap(({ content }) => phrase(content, lang, register, say)));
}
