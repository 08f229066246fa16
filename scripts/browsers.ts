/** The oldest browsers that the app and the library run in. Edge goes with Chrome, and all of iOS with Safari. */
export const OLDEST_BROWSERS = { safari: '16.4', chrome: '111', firefox: '128' } as const;

export const BUILD_TARGETS = [
  ...Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
  `ios${OLDEST_BROWSERS.safari}`,
];
