/** A starting basis while it is being picked. It lives in the address, as the options of the run. */
import type { StandardForm } from '../../../problem/standard-form.ts';
import { START_OPTIONS, type Options } from '../../../simplex/options.ts';
import { readNames } from '../../../simplex/start/lists.ts';
import { UnusableOption } from '../../../simplex/start/option-fault.ts';
import type { Setup } from '../../store/address.ts';

export const MARKS = ['basis', 'keys', 'at-upper'] as const;
export type Mark = (typeof MARKS)[number];

/** By name, since an edit of the text may have removed a column, which must then be named as a fault and not dropped. */
export type Picks = Readonly<Record<Mark, readonly string[]>>;

export const NO_PICKS: Picks = { basis: [], keys: [], 'at-upper': [] };

export function picksIn(options: Options, { columnNames, objectiveColumn }: StandardForm): Picks {
  const names = (mark: Mark): string[] => {
    const text = options[mark] ?? '';
    try {
      const columns = readNames(mark, text, columnNames);
      return columns.flatMap((j) => (mark === 'basis' && j === objectiveColumn ? [] : columnNames[j]));
    } catch (error) {
      if (!(error instanceof UnusableOption)) throw error;
      return text.split(';').flatMap((name) => name.trim() || []);
    }
  };
  return { basis: names('basis'), keys: names('keys'), 'at-upper': names('at-upper') };
}

export const optionsWith = (options: Options, picks: Picks): Options => {
  const all = { ...options, ...Object.fromEntries(MARKS.map((mark) => [mark, picks[mark].join(';')])) };
  return Object.fromEntries(Object.entries(all).filter(([, text]) => text));
};

/** A key is basic, and a column at its upper bound is not, so one mark may bring or take another. */
export function toggled(picks: Picks, mark: Mark, name: string): Picks {
  const on = !picks[mark].includes(name);
  const set = (list: Mark, has: boolean): readonly string[] =>
    has === picks[list].includes(name)
      ? picks[list]
      : has
        ? [...picks[list], name]
        : picks[list].filter((other) => other !== name);
  return {
    basis: set('basis', mark === 'keys' || (mark === 'basis' && on)),
    keys: set('keys', mark === 'keys' && on),
    'at-upper': set('at-upper', mark === 'at-upper' && on),
  };
}

/** A side of Compare that starts where another run does. */
export function withStartOf({ options }: Setup, side: Setup): Setup {
  const start = Object.fromEntries([...START_OPTIONS, 'y0' as const].map((id) => [id, options[id]]));
  const all = Object.entries({ ...side.options, ...start }).filter(([, text]) => text);
  return { ...side, options: Object.fromEntries(all), choices: [] };
}
