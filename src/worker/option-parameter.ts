import type { OptionId } from '../simplex/options.ts';

/** An option's name in a link, where `v` alone is the link's version. */
export const optionParameter = (id: OptionId): string => (id === 'v' ? 'v-matrix' : id);
