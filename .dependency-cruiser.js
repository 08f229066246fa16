/** Each layer may import only from those before it. The last two do not import each other. */
const ENGINE = ['algebra', 'problem', 'formats', 'factorization', 'simplex', 'strategies', 'worker'];
const FRONTS = ['ui', 'cli'];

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
    {
      name: 'every-file-has-a-layer',
      severity: 'error',
      from: { path: '^src/', pathNot: within([...ENGINE, ...FRONTS]) },
      to: {},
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
