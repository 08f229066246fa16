import { WRITERS } from '../formats/write.ts';
import { dualOf } from '../problem/dual.ts';
import { readInput, type InputFlags } from './input.ts';
import { print, tell } from './terminal.ts';

interface ConvertFlags extends InputFlags {
  readonly to: keyof typeof WRITERS;
  readonly dual?: boolean;
}

export async function convertCommand(file: string, flags: ConvertFlags): Promise<void> {
  const { problem } = await readInput(file, flags);
  const { text, notices } = WRITERS[flags.to](flags.dual ? dualOf(problem) : problem);
  for (const { message } of notices) tell(`${file}: warning: ${message}`);
  print(text.trimEnd());
}
