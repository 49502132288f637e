import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Desk, Exchange } from '../desk/desk.js';
import { answerJson } from '../json.js';
import { explain } from '../understand/explain.js';
import { plainText } from '../word/plain-text.js';
import type { Choice } from '../word/reply.js';
import { WORDING } from '../word/wording.js';

export interface TalkOptions {
  json?: boolean;
  explain?: boolean;
  lang?: Lang;
}

function print(
  { answer, reply, situation }: Exchange,
  json: boolean | undefined,
  choices: readonly Choice[] = [],
): void {
  if (json) {
    console.log(JSON.stringify(answerJson(answer, reply, situation)));
    return;
  }
  const menu = choices.map(({ label }, index) => `[${index + 1}] ${label}`).join('  ');
  console.log(`${plainText(reply)}\n${menu && `${menu}\n`}`);
}

export async function ask(desk: Desk, words: readonly string[], options: TalkOptions): Promise<void> {
  const { json, lang } = options;
  const questions =
    words.length > 0
      ? [words.join(' ')]
      : createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY });
  for await (const question of questions) {
    // Standard output stays one answer a line.
    if (options.explain) console[json ? 'error' : 'log'](`${explain(question, desk.situation).join('\n')}\n`);
    print(desk.ask(question, undefined, lang), json);
  }
}

const CONVERSATION = 'terminal';

function nextCustomer({ answer: { question } }: Exchange): Choice[] {
  const { kind, lang } = question;
  const label = WORDING[lang].general.nextCustomer;
  return kind === 'calculation' ? [{ label, question: { kind: 'help', lang, page: 'ready', startsAfresh: true } }] : [];
}

/** Nobody types a line this fast. */
const PASTED_WITHIN_MS = 25;

/** The lines of a pasted slip are one message. */
async function* pastesJoined(lines: AsyncIterable<string>): AsyncGenerator<string> {
  const source = lines[Symbol.asyncIterator]();
  let next = source.next();
  for (let first = await next; !first.done; first = await next) {
    const message = [first.value];
    next = source.next();
    for (let more = await soon(next); more && !more.done; more = await soon(next)) {
      message.push(more.value);
      next = source.next();
    }
    yield message.join('\n');
  }
}

const soon = <Value>(coming: Promise<Value>): Promise<Value | undefined> =>
  Promise.race([coming, sleep(PASTED_WITHIN_MS, undefined)]);

export async function chat(desk: Desk, { json, lang }: TalkOptions): Promise<void> {
  const output = process.stdin.isTTY && !json ? process.stdout : undefined;
  const lines = createInterface({ input: process.stdin, output, crlfDelay: Number.POSITIVE_INFINITY });
  let choices: readonly Choice[] = [];
  let awaitsUsage = false;
  const show = (exchange: Exchange): void => {
    // The words for the customer offer nothing of their own, so the numbers before them stay good.
    const isAside = exchange.answer.question.view === 'customer';
    if (!isAside) choices = [...exchange.reply.choices, ...(json ? [] : nextCustomer(exchange))];
    awaitsUsage = exchange.answer.kind === 'clarify' && exchange.answer.missing[0] === 'usage';
    print(exchange, json, isAside ? [] : choices);
    if (output) lines.prompt();
  };

  if (output) show(desk.respond({ kind: 'help', lang: lang ?? 'ja' }));
  for await (const line of output ? pastesJoined(lines) : lines) {
    const typed = line.normalize('NFKC').trim();
    if (/^(?:exit|quit|終了)$/i.test(typed) && output) break;
    if (desk.knowledge.refresh() && desk.knowledge.problem) {
      console.error(`nebiki: keeping the last good knowledge: ${desk.knowledge.problem}`);
    }
    // When the usage was just asked for, a bare number is the usage and only [1] is a choice.
    const number = (awaitsUsage ? /^\[(?<number>\d+)\]$/ : /^\[?(?<number>\d+)\]?$/).exec(typed)?.groups?.number;
    const choice = choices[Number(number) - 1];
    show(choice ? desk.respond(choice.question, CONVERSATION) : desk.ask(line, CONVERSATION, lang));
  }
  lines.close();
}
