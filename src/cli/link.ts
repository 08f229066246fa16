import { countText } from '../formats/counts.ts';
import { LONGEST_FOR_MAIL } from '../formats/limits.ts';
import { LINK_VERSION } from '../formats/link-version.ts';
import { packProblem } from '../formats/link.ts';
import { writeLp } from '../formats/write.ts';
import type { RunFlags } from '../library/config.ts';
import { OPTION_IDS } from '../simplex/options.ts';
import { LINK_WORDS, LONGEST_WORDS, type LinkWord } from '../worker/link-words.ts';
import { LONGEST_IN_CHROME, LONGEST_IN_FIREFOX } from '../worker/longest-link.ts';
import { optionParameter } from '../worker/option-parameter.ts';
import { Refusal } from './failure.ts';
import { configIn, readInput, refusalIn, type InputFlags } from './input.ts';
import { DEFAULT_PORT, localAddress } from './site.ts';
import { print, tell } from './terminal.ts';

/** The hosted copy that this build was told of, if any. */
const PUBLIC_URL = import.meta.env.VITE_PUBLIC_URL as string | undefined;

function pageAt(base: string): URL {
  const url = URL.canParse(base) ? new URL(base) : null;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new Refusal(`The base "${base}" is not an address that starts with https:// or http://.`);
}

/** Writes down whatever was a default or was detected, so that the link means the same in every release. */
export async function linkCommand(
  file: string,
  flags: InputFlags & RunFlags & { base?: string } & Partial<Record<LinkWord, string>>,
): Promise<void> {
  for (const word of LINK_WORDS) {
    const { length } = [...(flags[word] ?? '')];
    if (length > LONGEST_WORDS[word])
      throw new Refusal(
        `The ${word} has ${countText(length)} characters, and may have ${LONGEST_WORDS[word]}.`,
      );
  }
  const base = flags.base ?? (PUBLIC_URL || undefined);
  const link = pageAt(base ?? localAddress(DEFAULT_PORT));
  const { problem, form } = await readInput(file, flags);
  const { strategy, arithmetic, options } = configIn(file, form, flags);
  const { text, notices } = writeLp(problem, { exact: true });
  const payload = await packProblem(text).catch((error: unknown) => {
    throw refusalIn(file, error);
  });

  const parameters = new URLSearchParams({ v: String(LINK_VERSION), problem: payload, strategy, arithmetic });
  for (const id of OPTION_IDS)
    if (options[id] !== undefined) parameters.set(optionParameter(id), options[id]);
  for (const word of LINK_WORDS) if (flags[word]) parameters.set(word, flags[word]);
  link.hash = parameters.toString();
  const { length } = link.href;
  if (length > LONGEST_IN_CHROME)
    throw new Refusal(
      `${file}: A link to this problem would have ${countText(length)} characters, and neither Chrome nor Firefox opens one so long. Share the file instead.`,
    );

  for (const { message } of notices) tell(`${file}: warning: ${message}`);
  if (base === undefined)
    tell(
      'warning: This link opens only where "gbbf serve" runs. For a class, name a hosted copy with --base.',
    );
  if (length > LONGEST_IN_FIREFOX)
    tell(
      `warning: This link has ${countText(length)} characters, more than Firefox opens. Share the file instead.`,
    );
  else if (length > LONGEST_FOR_MAIL)
    tell(`warning: This link has ${countText(length)} characters. Mail and chat may cut it short.`);
  print(link.href);
}
