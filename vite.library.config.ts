import { readFileSync } from 'node:fs';
import { defineConfig, transformWithOxc, type Plugin } from 'vite';
import { BUILD_TARGETS } from './scripts/browsers.ts';

const ENTRY = 'src/index.ts';

/** The entry's types name nothing outside it, so its declarations need no other file. */
const declarations: Plugin = {
  name: 'declarations',
  async generateBundle() {
    const options = { typescript: { declaration: {} } };
    const { declaration } = await transformWithOxc(readFileSync(ENTRY, 'utf8'), ENTRY, options);
    if (!declaration) return this.error(`${ENTRY} gave no declarations.`);
    this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: declaration });
  },
};

/** The library as one module that imports nothing, for Node and browsers alike. */
export default defineConfig({
  publicDir: false,
  plugins: [declarations],
  build: {
    lib: { entry: ENTRY, formats: ['es'], fileName: 'index' },
    outDir: 'dist-lib',
    target: [...BUILD_TARGETS, 'node20'],
    minify: false,
    license: { fileName: 'licenses.md' },
  },
});
