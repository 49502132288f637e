#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { FUELS } from '../../core/energy.js';
import { describeError } from '../../knowledge/data-error.js';
import { PACKAGE_ROOT } from '../../knowledge/package-root.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Desk } from '../desk/desk.js';
import {
  deskSettings,
  mentionsSlack,
  readEnvironment,
  slackSettings,
  todaySchema,
  unknownSettingsWarning,
} from '../desk/settings.js';
import { ownSupplier } from '../situation.js';
import { wordDiskFault } from '../word/disk.js';
import type { RecordFlags } from './record.js';
import type { SheetOptions } from './sheet.js';
import { ask, chat, type TalkOptions } from './talk.js';
import { TerminalDesk } from './terminal-desk.js';
import type { ChangeFlags, PricesFlags } from './upkeep.js';

interface DeskFlags {
  today?: string;
  supplier?: string;
}

function openDesk({ today, supplier }: DeskFlags = {}): Desk {
  const settings = deskSettings(readEnvironment());
  const chosen = { ...settings, today: today ?? settings.today, supplier: supplier ?? settings.supplier };
  return new TerminalDesk(chosen);
}

// Each command loads only what it needs: Bolt alone takes longer to load than an answer takes to give.
async function serve(): Promise<void> {
  const environment = readEnvironment();
  const [slack, desk] = [slackSettings(environment), deskSettings(environment)];
  await (await import('./serve.js')).serve(slack, desk);
}

const upkeep = (): Promise<typeof import('./upkeep.js')> => import('./upkeep.js');

const todayOption = (): Option =>
  new Option('--today <YYYY-MM-DD>', 'answer as if it were this day').argParser((value) => {
    const { data, error } = todaySchema.safeParse(value);
    if (error) throw new InvalidArgumentError(`It ${error.issues[0]?.message}.`);
    return data;
  });

const langOption = (description: string): Option => new Option('--lang <lang>', description).choices(['ja', 'en']);

const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string };

const program = new Command('nebiki')
  .description(
    "Answers questions on Japan's electricity and gas subsidy.\nWith no command: serve if Slack is configured, else chat.",
  )
  .version(version);

const talking = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .option('--json', 'print each answer as one line of JSON')
    .addOption(todayOption())
    .option('--supplier <id>', 'the supplier to take when a question names none')
    .addOption(langOption("answer in this language, not the question's"));

talking('ask', 'answer one question, or each line of standard input by itself')
  .argument('[question...]')
  .option('--explain', 'also print what was read, the candidate answers, and why the winner won')
  .action((words: string[], flags: DeskFlags & TalkOptions) => ask(openDesk(flags), words, flags));

talking('chat', 'talk in the terminal, as one conversation').action((flags: DeskFlags & TalkOptions) =>
  chat(openDesk(flags), flags),
);

program
  .command('sheet')
  .description('work out the discount, and check the bill, for every row of a sheet of sites')
  .argument('<file>', 'a workbook, CSV or tab-separated text')
  .option('--out <file>', 'write the sheet with the results beside it, as .xlsx or .csv')
  .option('--statement <addressee>', 'make --out a statement for this business, to print on A4')
  .option('--json', 'print one line of JSON for each usage')
  .addOption(todayOption())
  .option('--supplier <id>', 'the supplier to take when a row names none')
  .addOption(langOption("answer in this language, not the sheet's"))
  .action(async (file: string, flags: DeskFlags & SheetOptions) =>
    (await import('./sheet.js')).sheet(openDesk(flags), file, flags),
  );

program.command('serve').description('run the Slack bot').action(serve);

program
  .command('doctor')
  .description('check the tokens, scopes, connection, data folder and replies against Slack')
  .option('--channel <id>', 'also post a sample of each kind of reply there')
  .action(async (flags: { channel?: string }) => (await import('./doctor.js')).doctor(readEnvironment(), flags));

const keeping = (name: string, description: string): Command =>
  program.command(name).description(description).addOption(langOption('the language of the output').default('en'));

const changing = (name: string, description: string): Command =>
  keeping(name, description).option('--dry-run', 'show what would change, and stop');

changing('import', "read a sheet of answers or prices, or Osaka Gas's monthly 原料費調整 notice, into the data folder")
  .argument('<file>', 'a sheet as xlsx or CSV, or a notice as PDF or text')
  .action(async (file: string, flags: ChangeFlags) => (await upkeep()).importFile(openDesk(), file, flags));

keeping('prices', 'write the prices on record as a sheet to fill in and import')
  .requiredOption('--out <file>', 'the sheet, as .xlsx or .csv')
  .option('--supplier <name>', "whose prices, if not the desk's own supplier's; it may be a new one")
  .addOption(new Option('--fuel <fuel>', 'only this fuel; a CSV file holds one').choices(FUELS))
  .option('--plan <name>', 'add empty rows for a plan that is not on record')
  .addOption(todayOption())
  .action(async (flags: DeskFlags & PricesFlags) => {
    // The desk is opened for any supplier, because this one may not be on record yet.
    const desk = openDesk({ ...flags, supplier: 'other' });
    const chosen = flags.supplier ?? deskSettings(readEnvironment()).supplier;
    await (await upkeep()).prices(desk, ownSupplier(desk.situation.knowledge, chosen), flags);
  });

keeping('answers', 'write the answers on record as a sheet to edit and import')
  .requiredOption('--out <file>', 'the sheet, as .xlsx or .csv')
  .action(async (flags: { out: string; lang: Lang }) => (await upkeep()).answers(openDesk(), flags));

changing('undo', 'take back the last change to the data folder').action(async (flags: ChangeFlags) =>
  (await upkeep()).undo(openDesk(), flags),
);

changing('confirm', 'record that you found a reported round on the official page')
  .argument('[round]', 'its id; without one, list the reported rounds')
  .action(async (round: string | undefined, flags: ChangeFlags) => (await upkeep()).confirm(openDesk(), round, flags));

keeping('check', 'validate the knowledge, and list what is stale or only reported')
  .addOption(todayOption())
  .action(async (flags: DeskFlags & { lang: Lang }) => (await upkeep()).check(openDesk(flags), flags.lang));

keeping('report', "list the questions that got no answer or a 👎, most frequent first, and the week's figures").action(
  async ({ lang }: { lang: Lang }) => (await import('./record.js')).report(openDesk(), lang),
);

keeping('record', 'search the record of exchanges, or export it')
  .argument('[words...]', 'each must be in the question or the reply')
  .option('--day <day>', 'such as 2026-12-24, or 2026-12-01..2026-12-24')
  .option('--clerk <id>', 'a Slack member id')
  .option('--out <file>', 'write all that match to a .csv file')
  .action(async (words: string[], flags: RecordFlags) =>
    (await import('./record.js')).record(openDesk(), words, flags),
  );

let errorLang: Lang = 'en';
program.hook('preAction', (_, command) => {
  errorLang = command.opts<{ lang?: Lang }>().lang ?? errorLang;
  const warning = unknownSettingsWarning(readEnvironment());
  if (warning) console.error(`nebiki: ${warning}`);
});

// A reader that has had enough, such as head, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  const given = process.argv.slice(2);
  await program.parseAsync(given.length > 0 ? given : [mentionsSlack(readEnvironment()) ? 'serve' : 'chat'], {
    from: 'user',
  });
} catch (error) {
  console.error(`nebiki: ${wordDiskFault((error as Error).message, errorLang) ?? describeError(error, errorLang)}`);
  process.exit(1);
}
