import { build, install } from './tools.js';

install();
build();
