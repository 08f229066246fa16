export { writeDec } from './dec.ts';
export { writeLp } from './lp/write-lp.ts';
export { writeMps } from './mps/write-mps.ts';
