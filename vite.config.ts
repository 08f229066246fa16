import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { BUILD_TARGETS } from './scripts/browsers.ts';
import { katexSubset } from './scripts/katex-subset.ts';
import { notices } from './scripts/notices.ts';
import { CONTENT_SECURITY_POLICY } from './src/cli/policy.ts';

/** In the page itself, since a static host may send no headers. The development server needs inline code. */
const policyTag: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
    ),
};

/** KaTeX names three files for each font, and every browser that runs the app reads the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex.*\.css/ },
    handler: (css) => css.replace(/,\s*url\([^)]+\.(?:woff|ttf)\)\s*format\([^)]+\)/g, ''),
  },
};

/** The page, its workers and the service worker are built apart, and share one file of notices. */
const appNotices = notices();

const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/ui/offline/service-worker',
  filename: 'sw.ts',
  injectRegister: false,
  includeManifestIcons: false,
  injectManifest: {
    globPatterns: ['**/*.{html,js,css,woff,woff2,svg,png,lp}'],
    rollupFormat: 'iife',
    target: BUILD_TARGETS,
    // The service worker has a build of its own, which does not inherit the log level.
    buildPlugins: { vite: [appNotices(), { name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
  },
  manifest: {
    name: 'GBBF Visualizer',
    short_name: 'GBBF',
    theme_color: '#fbfaf7',
    background_color: '#fbfaf7',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
    ],
  },
});

export default defineConfig({
  base: './',
  plugins: [react(), policyTag, woff2Only, katexSubset, appNotices(), offline],
  worker: { format: 'es', plugins: () => [appNotices()] },
  build: {
    // The policy allows no font from a data: address.
    assetsInlineLimit: 0,
    // For these the build rewrites nested rules and light-dark(), which the style sheets may therefore use.
    target: BUILD_TARGETS,
    // Only Safari before 17 would use it, and only to fetch a view's parts a little sooner.
    modulePreload: { polyfill: false },
    // The browser tests hold the first screen to its budget.
    chunkSizeWarningLimit: 1000,
    // On a slow machine, the service worker's build is reported as a slow plugin.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
