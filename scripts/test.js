import { build, install, tool } from './tools.js';

install();
tool('vitest', ['run']);
build();
tool('@playwright/test', ['test']);
