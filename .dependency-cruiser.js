/** Each layer may import only from those before it. The last two do not import each other. */
const ENGINE = [
  'algebra',
  'problem',
  'formats',
  'factorization',
  'simplex',
  'strategies',
  'decomposition',
  'worker',
  'library',
];
const FRONTS = ['ui', 'cli'];
/** What the package exports. */
const ENTRY = '^src/index\\.ts$';

/**
 * The floors of src/ui, from the ground up. A folder imports only from those before it, so none is in a circle,
 * and no view imports another. The files directly in src/ui lie under them all, but for main.tsx on top.
 */
const GROUND = ['strategies', 'controls', 'moment', 'prose'];
const STORE = ['store'];
const SHARED = ['judge', 'figures', 'flow-sheets', 'narration', 'links', 'setup', 'player', 'pair', 'rounds'];
const VIEWS = ['step', 'compare', 'problem', 'decompose', 'learn'];
const SHELL = ['offline', 'export', 'share', 'classroom', 'shell'];
const FLOORS = [...GROUND, ...STORE, ...SHARED, ...VIEWS, ...SHELL];

const floor = (folder, i) => {
  const below = FLOORS.slice(0, i).filter((other) => !(VIEWS.includes(folder) && VIEWS.includes(other)));
  return {
    name: `ui-${folder}-imports-downwards`,
    severity: 'error',
    from: { path: `^src/ui/${folder}/` },
    to: { path: '^src/ui/([^/]+/|main)', pathNot: `^src/ui/(${[folder, ...below].join('|')})/` },
  };
};

const within = (layers) => `^src/(${layers.join('|')})/`;

const importsOnly = (layer, below) => ({
  name: `${layer}-imports-downwards`,
  severity: 'error',
  from: { path: within([layer]) },
  to: { path: '^src/', pathNot: within([layer, ...below]) },
});

export default {
  forbidden: [
    ...ENGINE.map((layer, i) => importsOnly(layer, ENGINE.slice(0, i))),
    ...FRONTS.map((layer) => importsOnly(layer, ENGINE)),
    ...FLOORS.map(floor),
    {
      name: 'every-ui-folder-has-a-floor',
      severity: 'error',
      from: { path: '^src/ui/', pathNot: `^src/ui/(main\\.tsx|(${FLOORS.join('|')})/)` },
      to: { path: '^src/ui/[^/]+/' },
    },
    {
      name: 'every-file-has-a-layer',
      severity: 'error',
      from: { path: '^src/', pathNot: [within([...ENGINE, ...FRONTS]), ENTRY] },
      to: {},
    },
    {
      name: 'the-entry-has-no-front',
      severity: 'error',
      from: { path: ENTRY },
      to: { path: within(FRONTS) },
    },
    {
      name: 'screen-libraries-stay-in-ui',
      severity: 'error',
      from: { pathNot: '^src/ui/' },
      to: { path: '(^|node_modules/)(@types/)?(react|react-dom|zustand|katex|d3-[a-z]+|@codemirror)(/|$)' },
    },
    {
      name: 'node-stays-in-cli',
      severity: 'error',
      from: { pathNot: '^src/cli/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'tests-and-other-solvers-do-not-ship',
      severity: 'error',
      from: {},
      to: { path: '^(test|bench|e2e)/|(^|node_modules/)(highs|yalps)(/|$)' },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: 'node_modules|^(test|bench|e2e)/',
    exclude: '\\.test\\.tsx?$',
  },
};
