/** The longest address that each browser opens, in characters. A problem within a link's 4 MB can pass both. */
export const LONGEST_IN_FIREFOX = 1_048_576;
export const LONGEST_IN_CHROME = 2_097_152;
