import { distinctSources } from '../../knowledge/provenance.js';
import type { Source } from '../../knowledge/schema/fields.js';
import type { Answer } from '../answer/answer.js';
import type { WorkedAnswer } from '../answer/calculate.js';
import type { Question } from '../question.js';
import type { Situation } from '../situation.js';
import { wordCheck } from './bill-check.js';
import { optionChoices, wordClarify } from './clarify.js';
import { wordComparison } from './comparison.js';
import { alternativeChoice, shownAlternatives, wordDiscount } from './discount.js';
import { relatedChoices, topicChoice, wordEntries } from './faq.js';
import { inputNotes } from './inputs.js';
import { calendarFacts, caveats, staleNote, withFewNotes } from './notes.js';
import { type Choice, headline, lead, menu, note, type Part, plainReply, type Reply, text } from './reply.js';
import { customerReply } from './speech/speech.js';
import { WORDING } from './wording.js';
import { hasWorking, wordWorking } from './working.js';

function figuresOf(answer: WorkedAnswer, situation: Situation): Part[] {
  if (answer.question.view === 'working') return wordWorking(answer, situation);
  if (answer.kind === 'discount') return wordDiscount(answer, situation);
  return answer.kind === 'bill-check' ? wordCheck(answer, situation) : wordComparison(answer, situation);
}

function partsOf(answer: Answer, situation: Situation): Part[] {
  const { lang } = answer.question;
  const { general } = WORDING[lang];
  const inputs = inputNotes(answer.question, situation);
  switch (answer.kind) {
    case 'discount':
    case 'bill-check':
    case 'comparison':
      return [
        ...figuresOf(answer, situation),
        ...inputs,
        ...caveats(answer, situation),
        ...wordEntries(answer.also, lang, situation),
      ];
    case 'clarify':
      return [
        ...wordClarify(answer, situation),
        ...inputs,
        ...caveats(answer, situation),
        ...wordEntries(answer.also, lang, situation),
      ];
    case 'faq':
      return [...wordEntries(answer.entries, lang, situation), ...inputs];
    case 'suggest':
      return [...lead(general.suggest), menu(answer.topics), ...note(general.suggestHint)];
    case 'out-of-scope':
      return [...lead(general.outside(answer.subject)), ...text(general.whatICanDo)];
    case 'emergency':
      return [...headline(general.emergency), ...text(...general.emergencySteps)];
    case 'invalid':
      return [...lead(general.invalidTitle), ...text(general.invalid[answer.question.cause])];
    case 'help':
      if (answer.question.page === 'ready') return text(general.ready);
      return answer.question.page
        ? [...headline(general.topics), menu(answer.topics)]
        : [...headline(general.helpTitle), ...text(...general.helpExamples), ...note(general.helpHint)];
  }
}

const ONLY_THIS_MESSAGE = { carried: undefined, unread: undefined, startsAfresh: undefined, mentionsLeak: undefined };

/** A button carries its whole question, so what only concerned this one message is left behind. */
function viewOf(question: Question, view: Question['view']): Question {
  return Object.assign({}, question, ONLY_THIS_MESSAGE, { view });
}

function choicesOf(answer: Answer): Choice[] {
  const { question } = answer;
  const { lang } = question;
  const { figures, general } = WORDING[lang];
  const browse: Choice = { label: general.topics, question: { kind: 'help', lang, page: 'topics' } };
  switch (answer.kind) {
    case 'discount':
    case 'bill-check':
    case 'comparison': {
      if (question.view) return [];
      const working: Choice = { label: figures.button.working, question: viewOf(question, 'working') };
      const others = answer.alternatives.filter(({ differs }) => differs).map(alternativeChoice);
      return [...(hasWorking(answer) ? [working] : []), ...others];
    }
    case 'clarify':
      return optionChoices(answer);
    case 'faq':
      return relatedChoices(answer.entries, lang, answer.question.scope);
    case 'suggest':
      return answer.topics.map((link) => topicChoice(link, lang, answer.question.scope));
    case 'out-of-scope':
      return [browse];
    case 'help':
      if (answer.question.page) return answer.topics.map((link) => topicChoice(link, lang));
      return [browse, { label: general.otherLanguage, question: { kind: 'help', lang: lang === 'ja' ? 'en' : 'ja' } }];
    case 'emergency':
    case 'invalid':
      return [];
  }
}

function sourcesOf(answer: Answer): Source[] {
  const facts = [
    ...('lines' in answer ? answer.lines : []),
    ...('entries' in answer ? answer.entries : []),
    ...('also' in answer ? answer.also : []),
    ...('lines' in answer ? shownAlternatives(answer).flatMap(({ lines }) => lines) : []),
    ...('lines' in answer || answer.kind === 'clarify' ? calendarFacts(answer) : []),
  ];
  return distinctSources(facts.flatMap(({ sources }) => sources));
}

export function word(answer: Answer, situation: Situation): Reply {
  const { question } = answer;
  const { lang } = question;
  const {
    general,
    customer: { title },
  } = WORDING[lang];
  if (question.view === 'customer') return plainReply(lang, ...lead(title), ...text(customerReply(answer, situation)));
  const choices = choicesOf(answer);
  if (answer.kind !== 'help') choices.push({ label: title, question: viewOf(question, 'customer') });
  const warning = question.mentionsLeak && answer.kind !== 'emergency' && general.ifGasSmells;
  const parts = [
    ...partsOf(answer, situation),
    ...staleNote(answer, situation),
    ...text(question.isPartial && general.partlyOutside, warning),
  ];
  return {
    lang,
    parts: question.view === 'working' ? parts : withFewNotes(parts),
    choices,
    sources: sourcesOf(answer),
  };
}
