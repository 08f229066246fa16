import { install, tool } from './tools.js';

install();
tool('prettier', ['--check', '.']);
tool('typescript', []);
tool('typescript', ['--project', 'src/ui/offline/service-worker']);
tool('eslint', ['--max-warnings', '0']);
tool('dependency-cruiser', ['src']);
