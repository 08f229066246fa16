import { defineConfig } from 'vite';

/** The command line with its libraries inside, so that the package depends on nothing. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/gbbf.ts',
    outDir: 'dist-cli',
    target: 'node20',
    license: { fileName: 'licenses.md' },
  },
});
