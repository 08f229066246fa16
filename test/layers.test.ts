import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const FILES = {
  'src/algebra/plain.ts': '',
  'src/simplex/plain.ts': '',
  'src/ui/plain.ts': '',
  'test/oracle.ts': '',
  'src/worker/downwards.ts': "import '../algebra/plain.ts';",
  'src/ui/screen.ts': "import 'react'; import '../simplex/plain.ts';",
  'src/algebra/upwards.ts': "import type { A } from '../simplex/plain.ts';",
  'src/cli/sideways.ts': "await import('../ui/plain.ts');",
  'src/simplex/screen.ts': "import 'react';",
  'src/formats/disk.ts': "import 'node:fs';",
  'src/strategies/borrowed.ts': "import '../../test/oracle.ts';",
  'src/misc/stray.ts': "import '../algebra/plain.ts';",
  'src/ui/store/plain.ts': "import '../plain.ts';",
  'src/ui/learn/plain.ts': "import '../store/plain.ts';",
  'src/ui/shell/top.ts': "import '../learn/plain.ts';",
  'src/ui/prose/upstairs.ts': "import '../store/plain.ts';",
  'src/ui/compare/next-door.ts': "import '../learn/plain.ts';",
  'src/ui/attic/stray.ts': "import '../store/plain.ts';",
};

test('the check on the direction of imports names each file that breaks a rule, and no other', () => {
  const folder = mkdtempSync(join(tmpdir(), 'gbbf-layers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const command = resolve('node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const { status, stdout } = spawnSync(
    process.execPath,
    [command, 'src', '--config', resolve('.dependency-cruiser.js')],
    { cwd: folder, encoding: 'utf8' },
  );
  expect(status).not.toBe(0);
  expect(Object.keys(FILES).filter((path) => new RegExp(`${path}\\S* →`).test(stdout))).toEqual([
    'src/algebra/upwards.ts',
    'src/cli/sideways.ts',
    'src/simplex/screen.ts',
    'src/formats/disk.ts',
    'src/strategies/borrowed.ts',
    'src/misc/stray.ts',
    'src/ui/prose/upstairs.ts',
    'src/ui/compare/next-door.ts',
    'src/ui/attic/stray.ts',
  ]);
});
