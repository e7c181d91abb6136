import { Command } from 'commander';
import { READING_OPTIONS } from '../core/columns/settings.ts';
import { COLUMNS } from '../core/columns/table.ts';
import { starterSchedule } from '../core/columns/template.ts';
import { PRODUCT_VERSION } from '../core/output/results/summary.ts';
import { DEFAULT_STACK } from '../functions/keys.ts';
import { check } from './commands/check.ts';
import type { ExplainFlags } from './commands/explain.ts';
import type { RunFlags, SettingFlags, StackFlags } from './options.ts';

const PROJECT_HELP = 'the project on the stack, for those who have its policy';

const collect = (value: string, earlier: readonly string[] = []) => [...earlier, value];

function withSettings(command: Command): Command {
  return command
    .option('--set <column=value>', 'a value for every blank or absent cell of a column; may be repeated', collect)
    .option('--settings <file>', 'the same, as a JSON object');
}

function withInputs(command: Command): Command {
  return withSettings(
    command.argument(
      '<file...>',
      'schedules (CSV, TSV, xlsx), STAAD models, or exports from STAAD.Pro, SAP2000, ETABS, Midas or SAF',
    ),
  ).option('--no-optimise', 'propose no sections; blank connections are still designed');
}

function withRunFlags(command: Command): Command {
  return withInputs(command)
    .option('--out <dir>', 'where the results go (default: results/<name of the first file>)')
    .option('--xlsx', 'write schedule.xlsx too, as is done when an input is a workbook')
    .option('--table', 'list every member after the summary')
    .addHelpText('after', columnHelp);
}

function withStackFlags(command: Command): Command {
  return command
    .option(
      '--stack <name>',
      `the CloudFormation stack, in the region and account of your AWS profile (default: ${DEFAULT_STACK})`,
    )
    .option('--bucket <name>', "the stack's bucket, to save looking it up")
    .option('--project <name>', PROJECT_HELP);
}

function columnHelp(): string {
  const topics = [...new Set(COLUMNS.map(({ topic }) => topic))].filter(Boolean);
  const wrapped = (names: string[]) => names.join(', ').replace(/(.{1,74})(?: |$)/g, '    $1\n');
  const columns = topics.map(
    (title) => `  ${title}\n${wrapped(COLUMNS.filter(({ topic }) => topic === title).map(({ name }) => name))}`,
  );
  return `\nColumns, and names for --set:\n${columns.join('')}  Reading a file (--set only)\n${wrapped(Object.keys(READING_OPTIONS))}
Exit status: 0 nothing failed, 1 a member fails, 2 a row or a file could not be read.`;
}

/** `finish` receives the exit status of the command that ran. */
export function createProgram(finish: (status: number) => void): Command {
  const program = new Command('trusscheck')
    .description('Checks and optimises the members and end connections of steel trusses to IS 800.')
    .version(PRODUCT_VERSION)
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride();

  withRunFlags(program.command('check').description('check a schedule, and propose the lightest sections')).action(
    async (files: string[], flags: RunFlags) => finish(await check(files, flags)),
  );

  withInputs(program.command('explain').description("one member's calculation, in the terminal"))
    .requiredOption('--member <id>', 'its label')
    .option('--truss <name>', 'its truss, where several have that label')
    .action(async (files: string[], flags: ExplainFlags) =>
      finish(await (await import('./commands/explain.ts')).explain(files, flags)),
    );

  program
    .command('compare')
    .description('what changed between the results of two checks')
    .argument('<old>', 'the folder of the earlier results, or their schedule.csv')
    .argument('<new>', 'that of the later')
    .option('--out <dir>', 'where changes.csv goes (default: the later folder)')
    .addHelpText(
      'after',
      '\nExit status: 1 a member fails that did not before; else 2 if one is newly in error, or the results cannot be read; else 0.',
    )
    .action(async (older: string, newer: string, flags: { out?: string }) =>
      finish(await (await import('./commands/compare.ts')).compare(older, newer, flags)),
    );

  program
    .command('serve')
    .description('a page on this computer to drop schedules on')
    .option('--port <number>', 'on 127.0.0.1; 0 takes any that is free', '8800')
    .option('--stack <name>', 'check on this deployed stack, not here')
    .option('--bucket <name>', "the same, by the stack's bucket")
    .option('--project <name>', PROJECT_HELP)
    .action(async (flags: StackFlags & { port: string }) => (await import('./commands/serve.ts')).serve(flags));

  // The AWS SDK is slow to load, so only these commands load it.
  withStackFlags(withRunFlags(program.command('submit').description('the same job on a deployed stack'))).action(
    async (files: string[], flags: RunFlags & StackFlags) =>
      finish(await (await import('./commands/submit.ts')).submit(files, flags)),
  );

  withStackFlags(program.command('status').description('where a run on a deployed stack stands'))
    .argument('<run>', 'the name that submit printed, a run id, or the key of an upload such as inbox/roof.csv')
    .option('--out <dir>', 'download its results here, if it is done')
    .addHelpText('after', '\nExit status: as for check; 3 while it is still running.')
    .action(async (run: string, flags: StackFlags & { out?: string }) =>
      finish(await (await import('./commands/status.ts')).status(run, flags)),
    );

  withStackFlags(program.command('runs').description('the recent runs on a deployed stack, newest first'))
    .option('--limit <count>', 'how many', '20')
    .action(async (flags: StackFlags & { limit: string }) => (await import('./commands/runs.ts')).runs(flags));

  withSettings(program.command('section').description('properties of a section, rolled or built up'))
    .argument('<name...>', 'such as "2 ISA 75x50x8"')
    .addHelpText('after', '\n--set takes tables, arrangement, connected_leg, spacing_mm, gusset_mm and cover_plates.')
    .action(async (words: string[], flags: SettingFlags) =>
      finish((await import('./commands/section.ts')).section(words, flags)),
    );

  program
    .command('template')
    .description('print a starter schedule')
    .action(() => void process.stdout.write(starterSchedule()));

  return program;
}
