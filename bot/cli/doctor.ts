import { mkdirSync, mkdtempSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { Desk } from '../desk/desk.js';
import { deskSettings, type Environment, slackSettings } from '../desk/settings.js';
import { causeOf } from '../slack/connection.js';
import { checkSlack, type Finding } from '../slack/doctor/checks.js';

/** By writing, because a mode says nothing of a read-only mount or a full disk. */
function writability(dataDir: string): Finding {
  try {
    mkdirSync(dataDir, { recursive: true });
    rmdirSync(mkdtempSync(join(dataDir, '.doctor-')));
    return { level: 'ok', text: `Data folder ${dataDir} loads, and can be written` };
  } catch (error) {
    return {
      level: 'FAIL',
      text: `Data folder ${dataDir} cannot be written, so nothing can be saved: ${causeOf(error)}`,
    };
  }
}

function storeFinding({ store, questions }: Desk): Finding {
  try {
    store.read('SELECT id FROM exchanges LIMIT 1');
    const what = questions.keepsText ? 'masked questions and replies' : 'no text';
    return { level: 'ok', text: `The record keeps ${what} for ${questions.keptDays} days, in ${store.file}` };
  } catch (error) {
    return { level: 'FAIL', text: `${store.file} cannot be used, so nothing is recorded: ${causeOf(error)}` };
  }
}

/** A fault in the data does not stop Slack from being checked. */
async function* findings(environment: Environment, channel?: string): AsyncGenerator<Finding> {
  let desk: Desk | undefined;
  try {
    desk = new Desk(deskSettings(environment), () => {});
    const { supplier, dataDir, today } = desk.settings;
    yield { level: 'ok', text: `Supplier when a question names none: ${supplier}` };
    yield writability(dataDir);
    yield storeFinding(desk);
    if (today) yield { level: 'warn', text: `NEBIKI_TODAY holds the date at ${today}` };
  } catch (error) {
    yield { level: 'FAIL', text: causeOf(error) };
  }
  try {
    const slack = slackSettings(environment);
    if (slack.admins.length === 0)
      yield { level: 'warn', text: 'NEBIKI_ADMINS is empty, so nobody can add prices in Slack' };
    yield* checkSlack(slack, desk, channel);
  } catch (error) {
    yield { level: 'FAIL', text: causeOf(error) };
  }
}

export async function doctor(environment: Environment, { channel }: { channel?: string }): Promise<void> {
  let failures = 0;
  for await (const { level, text } of findings(environment, channel)) {
    console.log(`${level.padEnd(4)}  ${text}`);
    if (level === 'FAIL') failures++;
  }
  console.log(failures > 0 ? `\nChecks failed: ${failures}` : '\nNo check failed.');
  process.exitCode = failures > 0 ? 1 : 0;
}
