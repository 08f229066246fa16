import type { OptionId } from '../options.ts';

/** Why an option cannot be used on a problem. `names` are the rows or columns at fault, as the user wrote them. */
export type OptionFault = { readonly option: OptionId } & (
  | { readonly cause: 'value'; readonly text: string }
  | { readonly cause: 'no-basis' }
  | { readonly cause: NamesCause; readonly names: readonly string[] }
  | {
      /** With too many, some that are dependent; with too few, logicals that would complete them, if any would. */
      readonly cause: 'size';
      readonly names: readonly string[];
      readonly given: number;
      readonly needed: number;
    }
);

export type NamesCause =
  | 'unknown-column'
  | 'unknown-row'
  | 'repeated'
  | 'not-coupling'
  | 'outside-bounds'
  | 'no-upper-bound'
  | 'basic'
  | 'not-basic'
  | 'not-in-a-block'
  | 'no-cost'
  | 'singular'
  | 'dependent-keys';

/** Ends the reading of a run's options. */
export class UnusableOption extends RangeError {
  readonly fault: OptionFault;

  constructor(fault: OptionFault) {
    super(`The option ${fault.option} cannot be used on this problem: ${fault.cause}`);
    this.fault = fault;
  }
}

/** Throws, unless no name is at fault. */
export function refuseNames(option: OptionId, cause: NamesCause, names: readonly string[]): void {
  if (names.length > 0) throw new UnusableOption({ option, cause, names });
}

export function faultIn(read: () => unknown): OptionFault | null {
  try {
    read();
    return null;
  } catch (error) {
    if (error instanceof UnusableOption) return error.fault;
    throw error;
  }
}
