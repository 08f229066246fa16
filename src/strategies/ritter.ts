import { rosen } from './rosen.ts';
import type { Algorithm } from './strategy.ts';

/**
 * §4.3-2. Ritter's three steps are Rosen's. The blocks are optimized at y₀, and y is free in the relaxed problems.
 * A coupling column cannot be a key, so a violated key whose only partners are such columns makes the Working
 * Basis grow.
 */
export const ritter: Algorithm = rosen;
