/** What npm runs before it packs the project or installs it from git, where there are only the sources. */
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, install, ROOT } from './tools.js';

/**
 * For `npm install -g` from git, npm links the package's place to a temporary clone, unpacks the package through
 * that link, and deletes the clone. With a folder in the link's place, the package stays.
 */
function undoLinkToClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!prefix || !name || !basename(ROOT).startsWith('git-clone')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(place) || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}

install();
build();
undoLinkToClone();
