declare module 'katex/dist/katex.mjs?whole' {
  export { default, type KatexOptions } from 'katex';
}
