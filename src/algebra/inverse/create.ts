import type { Arithmetic } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import { DenseInverse, ExplicitInverse } from './explicit.ts';
import { ForrestTomlin } from './forrest-tomlin.ts';
import type { BlockInverse, BlockRepresentation, WorkingInverse, WorkingRepresentation } from './inverse.ts';
import { KeyInverse } from './key.ts';
import { ProductForm } from './product-form.ts';
import { SpanningTree } from './tree.ts';
import { WorkingProductForm } from './working-product-form.ts';
import { workspaceOf } from './workspace.ts';

/** Call `invert` before anything else. */
export function createBlockInverse<T extends Numeric>(
  arithmetic: Arithmetic<T>,
  representation: BlockRepresentation,
  order: number,
): BlockInverse<T> {
  const workspace = workspaceOf(arithmetic);
  switch (representation) {
    case 'product':
      return new ProductForm(workspace, order);
    case 'lu':
      return new ForrestTomlin(workspace, order);
    case 'tree':
      return new SpanningTree(workspace, order);
    case 'key':
      return new KeyInverse(arithmetic, order);
    case 'dense':
      return new DenseInverse(workspace, order);
  }
}

/** Call `invert` before anything else. */
export function createWorkingInverse<T extends Numeric>(
  arithmetic: Arithmetic<T>,
  representation: WorkingRepresentation,
  order: number,
): WorkingInverse<T> {
  const Representation = representation === 'explicit' ? ExplicitInverse : WorkingProductForm;
  return new Representation(workspaceOf(arithmetic), order);
}
