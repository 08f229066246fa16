/** The commands, their flags and their help. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { METHOD_IDS } from '../decomposition/methods.ts';
import { WRITERS } from '../formats/write.ts';
import { allowedValues } from '../library/config.ts';
import { OPTION_IDS, type Options } from '../simplex/options.ts';
import { STRATEGIES } from '../strategies/list.ts';
import { formatBatch, USUAL_BATCH } from '../worker/compare/batch.ts';
import { compareCommand } from './compare.ts';
import { convertCommand } from './convert.ts';
import { decomposeCommand } from './decompose.ts';
import { linkCommand } from './link.ts';
import { serveCommand } from './serve.ts';
import { DEFAULT_PORT } from './site.ts';
import { solveCommand } from './solve.ts';
import { table } from './text.ts';

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function addOption(text: string, earlier: Options | undefined): Options {
  const id = OPTION_IDS.find((id) => text.startsWith(`${id}=`));
  if (id) return { ...earlier, [id]: text.slice(id.length + 1) };
  throw new InvalidArgumentError(`Write ID=VALUE, where ID is one of ${OPTION_IDS.join(', ')}.`);
}

const OPTIONS_HELP = `\nFor --option ID=VALUE (of several values, the first is the default):\n${table(
  OPTION_IDS.map((id) => [`  ${id}`, allowedValues(id)]),
  2,
)}`;

const strategyFlag = (): Option =>
  new Option('--strategy <id>', 'by default cca, or general with coupling columns').choices(
    STRATEGIES.map(({ id }) => id),
  );

const arithmeticFlag = (): Option =>
  new Option(
    '--arithmetic <kind>',
    'by default exact up to 60 rows, unless that would be slow; else float',
  ).choices(['exact', 'float']);

/** A command that reads a problem. */
const onFile = (program: Command, name: string, file = '<file>'): Command =>
  program
    .command(name)
    .argument(file, 'LP text, MPS or CSV, which may be gzipped, or an .xlsx workbook')
    .option('--dec <file>', 'take the blocks from a .dec file')
    .addOption(
      new Option('--structure <how>', 'set aside any block marks: detect the blocks, or use none')
        .choices(['detect', 'none'])
        .conflicts('dec'),
    );

/** A command that reads a problem and says how it is to be run. */
const onProblem = (program: Command, name: string, file?: string): Command =>
  onFile(program, name, file)
    .addOption(arithmeticFlag())
    .option('--option <id=value>', 'an option of the run; may be repeated', addOption)
    .addHelpText('after', OPTIONS_HELP);

/** Throws a CommanderError where commander would end the process, once it has printed what it has to. */
export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command('gbbf')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for the usage.');
  program
    .command('serve')
    .description('serve the app on 127.0.0.1 and print its address (the default)')
    .option(
      '--port <n>',
      `by default ${DEFAULT_PORT} or the next that is free; 0 is any free port`,
      parsePort,
    )
    .action(serveCommand);
  onProblem(program, 'solve')
    .description('solve a problem with one strategy')
    .addOption(strategyFlag())
    .option('--json', 'print one JSON object')
    .option('--ranges', 'also give the range of each cost and right side')
    .option('--trace <out.jsonl>', 'write every pivot to a file, as JSON Lines')
    .action(solveCommand);
  onProblem(program, 'compare', '[file]')
    .description('solve a problem, or a batch of random ones, with every strategy that fits')
    .addOption(
      new Option(
        '--batch [sizes]',
        `random problems in place of a file; by default ${formatBatch(USUAL_BATCH)}`,
      ).conflicts(['dec', 'structure', 'option']),
    )
    .option('--json', 'print a JSON array')
    .action(compareCommand);
  onFile(program, 'decompose')
    .description('solve a problem by Dantzig–Wolfe or Benders decomposition, round by round')
    .addOption(
      new Option('--method <id>', 'by default dantzig-wolfe, or benders with coupling columns').choices(
        METHOD_IDS,
      ),
    )
    .option(
      '--proposal <point>',
      'a point of one block for dantzig-wolfe to start from, as "x1=2;x2=1/2"; may be repeated',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(arithmeticFlag())
    .option('--json', 'print one JSON object')
    .action(decomposeCommand);
  onProblem(program, 'link')
    .description('print a link that opens a problem in the app')
    .addOption(strategyFlag())
    .option('--base <url>', 'the address of a hosted copy')
    .option('--title <text>', 'a title to show with the problem')
    .option('--note <text>', 'a note to show with it, such as a question; $...$ is set as mathematics')
    .action(linkCommand);
  onFile(program, 'convert')
    .description('print a problem as a file that other solvers read')
    .addOption(
      new Option('--to <format>', 'LP text, MPS, or the blocks as a .dec')
        .choices(Object.keys(WRITERS))
        .makeOptionMandatory(),
    )
    .option('--dual', 'print its dual, in which rows and columns change places')
    .action(convertCommand);

  // As commander's default command, serve would take a mistyped command for an argument of its own.
  const serves = args.length === 0 || args[0].startsWith('--port');
  await program.parseAsync(serves ? ['serve', ...args] : args, { from: 'user' });
}
